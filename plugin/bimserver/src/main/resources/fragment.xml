<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension point="org.eclipse.ui.commands">
    <command id="org.raincheck.eclipse.openFromServer" name="Open from BIMserver" categoryId="org.raincheck.eclipse.commands"
             defaultHandler="org.raincheck.eclipse.bimserver.OpenHandler"/>
    <command id="org.raincheck.eclipse.checkIn" name="Check In Results" categoryId="org.raincheck.eclipse.commands"
             defaultHandler="org.raincheck.eclipse.bimserver.CheckInHandler"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=org.raincheck.eclipse.server">
      <command commandId="org.raincheck.eclipse.openFromServer" label="Open from &amp;BIMserver…" icon="icons/server.svg">
        <visibleWhen><reference definitionId="org.raincheck.eclipse.shown"/></visibleWhen>
      </command>
      <command commandId="org.raincheck.eclipse.checkIn" label="&amp;Check In Results…">
        <visibleWhen><reference definitionId="org.raincheck.eclipse.shown"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.raincheck.eclipse.geometry" name="Geometry" category="org.raincheck.eclipse.preferences"
          class="org.raincheck.eclipse.bimserver.GeometryPage"/>
  </extension>
</fragment>
