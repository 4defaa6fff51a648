<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.raincheck</groupId>
    <artifactId>raincheck-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>raincheck-core</artifactId>
  <description>The building model, acoustics, catalogues, criteria and verdicts.</description>

  <dependencies>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId><version>3.6.1</version></dependency>
    <dependency><groupId>de.siegmar</groupId><artifactId>fastcsv</artifactId><version>3.7.0</version></dependency>
    <dependency><groupId>org.raincheck</groupId><artifactId>raincheck-fixtures</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>
