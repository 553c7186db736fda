# 1 "tree.c"
typedef __typeof__(sizeof 0) size_t;
extern void *malloc(size_t size) __attribute__((__malloc__, __alloc_size__(1)));
extern int printf(const char *__restrict format, ...);
# 4 "tree.c"
#pragma GCC visibility push(default)

typedef struct node {
  int key;
  unsigned red : 1;
  struct node *child[2];
} Node;

enum order { BEFORE = -1, SAME, AFTER, };

static Node *insert(Node *root, int key) {
  if (!root) {
    Node *leaf = (Node *)malloc(sizeof(Node));
    *leaf = (Node){ .key = key, .child = { [0 ... 1] = 0 } };
    return leaf;
  }
  int side = key > root->key ? 1 : 0;
  root->child[side] = insert(root->child[side], key);
  return root;
}

static void walk(const Node *root, void (*visit)(int)) {
  for (; root; root = root->child[1]) {
    walk(root->child[0], visit);
    visit(root->key);
  }
}

static void show(key) int key; {
  switch (key) {
  case 0 ... 9: printf("digit " "%d\n", key); break;
  default: printf("%g\n", (double)key * 1.5e0);
  }
}

int main(void) {
  Node *root = 0;
  for (size_t i = 0; i < 8u; i++) root = insert(root, ({ int j = i * 5; j % 13; }));
  walk(root, show);
}
