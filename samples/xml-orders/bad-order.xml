<?xml version="1.0" encoding="UTF-8"?>
<order id="1043" xmlns="urn:example:orders" xmlns:m="urn:example:money">
  <customer>Café Müller</customer>
  <deliver-on>2025-02-30</deliver-on>
  <line sku="TEA-1">
    <quantity>2</quantity>
    <m:price>4.50</m:price>
  </line>
  <line>
    <quantity>1</quantity>
    <m:price currency="USD">12</m:price>
  </line>
</order>
