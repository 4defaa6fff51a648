<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.raincheck.bimserver.feature" label="Raincheck for BIMserver and IfcOpenShell (AGPL-3.0)" version="0.1.0.qualifier" provider-name="Raincheck">
  <description>Opens models from a BIMserver, checks in their results, and offers IfcOpenShell as a second geometry engine.</description>
  <license url="https://www.gnu.org/licenses/agpl-3.0.txt">This feature holds the BIMserver client library and the Java binding of IfcOpenShell, which are under the GNU Affero General Public License, version 3. A distribution that includes it is subject to that licence.</license>
  <requires><import feature="org.raincheck.feature"/></requires>
  <plugin id="org.raincheck.eclipse.bimserver" version="0.0.0"/>
</feature>
