<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.raincheck</groupId>
    <artifactId>raincheck-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>raincheck-architecture</artifactId>
  <description>Tests the dependencies between the packages of every module. It is built last, as it reads their classes. Not shipped.</description>

  <dependencies>
    <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.5.1</version><scope>test</scope></dependency>
    <dependency><groupId>org.raincheck</groupId><artifactId>raincheck-core</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.raincheck</groupId><artifactId>raincheck-fixtures</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>
