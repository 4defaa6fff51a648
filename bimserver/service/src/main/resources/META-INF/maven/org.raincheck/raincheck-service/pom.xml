<?xml version="1.0" encoding="UTF-8"?>
<!-- What BIMserver knows the plug-in by. It follows no parent, and would fetch any dependency at every start. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.raincheck</groupId>
  <artifactId>raincheck-service</artifactId>
  <version>${service.version}</version>
  <name>Raincheck</name>
  <description>Predicts rain and service-equipment noise for every room of an IFC model.</description>
  <organization><name>Raincheck</name></organization>
</project>
