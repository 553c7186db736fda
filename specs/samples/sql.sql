-- The best customers of each country this year.
WITH totals (customer_id, spent) AS (
  SELECT o.customer_id, sum(l.price * l.quantity)
  FROM orders o
  JOIN order_lines AS l ON l.order_id = o.id
  WHERE o.placed BETWEEN DATE '2026-01-01' AND :today AND o.state NOT IN ('void', 'draft')
  GROUP BY o.customer_id
  HAVING count(*) > 1
)
SELECT c.first || ' ' || c.last AS "full name",
       CAST(t.spent AS decimal(10, 2)),
       rank() OVER (PARTITION BY c.country ORDER BY t.spent DESC) place,
       CASE WHEN t.spent >= 1e4 THEN 'gold' ELSE 'plain' END
FROM customers c LEFT OUTER JOIN totals t USING (customer_id)
WHERE NOT EXISTS (SELECT * FROM bans b WHERE b.customer_id = c.customer_id)
ORDER BY place, c.last NULLS LAST
LIMIT 10;

/* Keywords ignore case, /* and comments nest. */ */
select email from customers where email like '%@example.com'
union all
select email from staff where retired is not true;
