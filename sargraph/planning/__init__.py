"""A record and the shapes come in; crews, steps and dates go out. SHACL passes each before it is shown.

| question                              | module                                 |
| ------------------------------------- | -------------------------------------- |
| How many crews, surely and quickly?   | `fielding`, and over time `outlook`    |
| Which crews at once, and one more?    | `muster`, with `pooling`, `order_text` |
| What is the shortest way up?          | `plans`                                |
| What is lost, and when?               | `forecast`, `crew_forecast`, `losses`  |
| Who fills a request, or an order?     | `fill`, `orders`                       |

They share `solver`, which knows nothing of them.
"""
