-- The pool as each trading day left it. The four arrays run side by side, one element an asset.
create table reserve_report (
  date              date primary key,
  price             numeric not null,
  collateral        numeric not null,
  supply            numeric not null,
  fair_valued       text[] not null,
  assets            text[] not null,
  basket_quantity   numeric[] not null,
  dividend_quantity numeric[] not null,
  marks             numeric[] not null
);
