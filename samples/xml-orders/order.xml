<?xml version="1.0" encoding="UTF-8"?>
<order id="1042" xmlns="urn:example:orders" xmlns:m="urn:example:money"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <customer>Café Müller</customer>
  <deliver-on xsi:nil="true"/>
  <line sku="TEA-1">
    <quantity>500</quantity>
    <m:price>4.50</m:price>
  </line>
</order>
