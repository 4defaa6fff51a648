<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.raincheck</groupId>
    <artifactId>raincheck-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>raincheck-ifc-mapping</artifactId>
  <description>Rooms and assemblies out of IFC, and property sets back in.</description>

  <dependencies>
    <dependency><groupId>org.raincheck</groupId><artifactId>raincheck-core</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.locationtech.jts</groupId><artifactId>jts-core</artifactId><version>1.20.0</version></dependency>
    <dependency><groupId>org.raincheck</groupId><artifactId>raincheck-fixtures</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>
