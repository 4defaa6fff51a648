<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.raincheck</groupId>
    <artifactId>raincheck-tycho-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../config/tycho/pom.xml</relativePath>
  </parent>
  <artifactId>raincheck-update-site</artifactId>
  <packaging>eclipse-repository</packaging>
  <description>The p2 site.</description>

  <dependencies>
    <dependency><groupId>org.raincheck</groupId><artifactId>org.raincheck.eclipse</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.raincheck</groupId><artifactId>org.raincheck.eclipse.bimserver</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
