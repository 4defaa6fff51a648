<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="raincheck" label="Raincheck"/>
  <feature id="org.raincheck.feature"><category name="raincheck"/></feature>
  <feature id="org.raincheck.bimserver.feature"><category name="raincheck"/></feature>
</site>
