<?xml version="1.0" encoding="UTF-8"?>
<PluginDescriptor>
  <JavaPlugin>
    <interfaceClass>org.bimserver.plugins.services.ServicePlugin</interfaceClass>
    <implementationClass>org.raincheck.bimserver.service.RaincheckService</implementationClass>
    <name>Raincheck</name>
    <description>Checks the rain and equipment noise of each new revision.</description>
  </JavaPlugin>
</PluginDescriptor>
