<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.raincheck</groupId>
    <artifactId>raincheck-bundle-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../config/bundle/pom.xml</relativePath>
  </parent>
  <artifactId>org.raincheck.eclipse</artifactId>
  <description>The Eclipse plug-in: the perspective, its views and its commands.</description>

  <properties>
    <commonmark.version>0.27.0</commonmark.version>
  </properties>

  <dependencies>
    <dependency><groupId>org.raincheck</groupId><artifactId>raincheck-workflow</artifactId><version>${project.version}</version><optional>true</optional></dependency>
    <dependency><groupId>org.commonmark</groupId><artifactId>commonmark</artifactId><version>${commonmark.version}</version><optional>true</optional></dependency>
    <dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-gfm-tables</artifactId><version>${commonmark.version}</version><optional>true</optional></dependency>
    <dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-heading-anchor</artifactId><version>${commonmark.version}</version><optional>true</optional></dependency>
    <dependency><groupId>org.raincheck</groupId><artifactId>raincheck-fixtures</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <resources>
      <resource><directory>src/main/resources</directory></resource>
      <resource><directory>../examples</directory><includes><include>school.ifc</include></includes><targetPath>examples</targetPath></resource>
      <resource><directory>../docs</directory><targetPath>manual/docs</targetPath></resource>
      <resource><directory>..</directory><includes><include>README.md</include></includes><targetPath>manual</targetPath></resource>
    </resources>
    <plugins>
      <plugin><artifactId>maven-shade-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
