<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.raincheck</groupId>
    <artifactId>raincheck-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>raincheck-workflow</artifactId>
  <description>The settings file and the Java API.</description>

  <dependencies>
    <dependency><groupId>org.raincheck</groupId><artifactId>raincheck-ifc-mapping</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.raincheck</groupId><artifactId>raincheck-report</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.yaml</groupId><artifactId>snakeyaml</artifactId><version>2.7</version></dependency>
    <dependency><groupId>org.raincheck</groupId><artifactId>raincheck-fixtures</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>
