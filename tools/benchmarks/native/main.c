/* Reads NUL-separated documents, and prints the milliseconds of each pass over them for a second. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define MOST_DOCUMENTS 10000

int accepts(char *text, size_t length);

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

int main(void) {
  static char *documents[MOST_DOCUMENTS];
  static size_t lengths[MOST_DOCUMENTS];
  char *read = NULL, broken[] = "[1,]\0";
  size_t count = 0, capacity = 0;
  while (count < MOST_DOCUMENTS && getdelim(&read, &capacity, 0, stdin) > 0) {
    lengths[count] = strlen(read);
    documents[count] = memcpy(calloc(lengths[count] + 2, 1), read, lengths[count]);
    count++;
  }
  for (double end = now() + 1000, start; (start = now()) < end; printf("%f\n", now() - start)) {
    for (size_t index = 0; index < count; index++) {
      if (!accepts(documents[index], lengths[index])) return 1;
    }
  }
  return accepts(broken, 4);
}
