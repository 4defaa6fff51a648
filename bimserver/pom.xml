<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.raincheck</groupId>
    <artifactId>raincheck-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>raincheck-bimserver</artifactId>
  <description>Everything that links the AGPL-3.0 libraries of BIMserver and of the IfcOpenShell binding.</description>
  <packaging>pom</packaging>

  <modules>
    <module>client</module>
    <module>ifcopenshell</module>
    <module>service</module>
    <module>server</module>
    <module>command</module>
  </modules>

  <properties>
    <bimserver.version>1.5.186</bimserver.version>
    <!-- What BIMserver's libraries need at run time, in the versions that the client and the engine share. -->
    <commons-io.version>2.20.0</commons-io.version>
    <guava.version>33.2.1-jre</guava.version>
    <httpclient.version>4.5.14</httpclient.version>
    <jackson.version>2.23.0</jackson.version>
    <slf4j.version>1.7.36</slf4j.version>
    <!-- The modules fill this folder, whose contents go into the lib folder of the command line. -->
    <lib>${maven.multiModuleProjectDirectory}/bimserver/target/lib</lib>
  </properties>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <!-- For a module that sets lib.folder. -->
          <artifactId>maven-dependency-plugin</artifactId>
          <executions>
            <execution>
              <id>libraries</id>
              <phase>package</phase>
              <goals><goal>copy-dependencies</goal></goals>
              <configuration>
                <outputDirectory>${lib.folder}</outputDirectory>
                <includeScope>runtime</includeScope>
                <includeTypes>jar</includeTypes>
                <prependGroupId>true</prependGroupId>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
