<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.raincheck.workbench.Application"/></application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Raincheck" application="org.raincheck.workbench.application">
      <property name="appName" value="Raincheck"/>
      <property name="windowImages" value="raincheck.svg"/>
      <property name="aboutImage" value="raincheck.svg"/>
      <property name="aboutText" value="Raincheck 0.1.0&#10;Rain and service-equipment noise for every room of an IFC model.&#10;&#10;Raincheck's own code is under the Apache License 2.0, and the Eclipse platform under the EPL-2.0. With the BIMserver feature, which this workbench comes with, the distribution is subject to the GNU AGPL-3.0. See NOTICE.txt."/>
      <property name="preferenceCustomization" value="preferences.ini"/>
    </product>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.raincheck.workbench.theme" label="Raincheck" basestylesheeturi="theme.css"/>
    <theme id="org.raincheck.workbench.night" label="Raincheck on a dark desktop" basestylesheeturi="night.css"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.raincheck.workbench.empty" name="Empty" class="org.raincheck.workbench.EmptyPerspective"/>
  </extension>
</plugin>
