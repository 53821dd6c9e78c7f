-- The addition of capital that a move takes back, because the deposit behind it was reversed.
alter table issuance_order add reverses text;
