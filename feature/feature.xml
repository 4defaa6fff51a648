<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.raincheck.feature" label="Raincheck" version="0.1.0.qualifier" provider-name="Raincheck">
  <description>Predicts rain and service-equipment noise for every room of an IFC model, flags the rooms above their limit, and writes the results into the model.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0. The libraries inside the plug-in keep their own licences.</license>
  <plugin id="org.raincheck.eclipse" version="0.0.0"/>
</feature>
