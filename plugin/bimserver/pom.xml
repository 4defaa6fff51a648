<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.raincheck</groupId>
    <artifactId>raincheck-bundle-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../config/bundle/pom.xml</relativePath>
  </parent>
  <artifactId>org.raincheck.eclipse.bimserver</artifactId>
  <description>A fragment of the plug-in, with the AGPL-3.0 libraries of BIMserver and IfcOpenShell inside.</description>

  <dependencies>
    <dependency><groupId>org.raincheck</groupId><artifactId>org.raincheck.eclipse</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.raincheck</groupId><artifactId>raincheck-workflow</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.raincheck</groupId><artifactId>raincheck-bimserver-client</artifactId><version>${project.version}</version><optional>true</optional></dependency>
    <dependency><groupId>org.raincheck</groupId><artifactId>raincheck-ifcopenshell</artifactId><version>${project.version}</version><optional>true</optional></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><artifactId>maven-shade-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
