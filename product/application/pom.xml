<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.raincheck</groupId>
    <artifactId>raincheck-bundle-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../config/bundle/pom.xml</relativePath>
  </parent>
  <artifactId>org.raincheck.workbench</artifactId>
  <description>The stand-alone application: a window with menus, for the plug-in to fill.</description>
</project>
