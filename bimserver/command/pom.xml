<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.raincheck</groupId>
    <artifactId>raincheck-bimserver</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>raincheck-bimserver-command</artifactId>
  <description>The bimserver command, and the tests against a real server.</description>

  <properties>
    <lib.folder>${lib}/bimserver</lib.folder>
  </properties>

  <dependencies>
    <dependency><groupId>org.raincheck</groupId><artifactId>raincheck-cli</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.raincheck</groupId><artifactId>raincheck-bimserver-client</artifactId><version>${project.version}</version></dependency>
    <!-- Built first, as the command hands the one to a server and starts the other. -->
    <dependency>
      <groupId>org.raincheck</groupId><artifactId>raincheck-bimserver-service</artifactId><version>${project.version}</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.raincheck</groupId><artifactId>raincheck-bimserver-server</artifactId><version>${project.version}</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.raincheck</groupId><artifactId>raincheck-fixtures</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration><outputDirectory>${lib.folder}</outputDirectory></configuration>
      </plugin>
      <plugin><artifactId>maven-dependency-plugin</artifactId></plugin>
      <plugin>
        <!-- After packaging, as these tests need the jars. -->
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.4</version>
        <executions>
          <execution><goals><goal>integration-test</goal><goal>verify</goal></goals></execution>
        </executions>
        <configuration>
          <systemPropertyVariables>
            <raincheck.root>${maven.multiModuleProjectDirectory}</raincheck.root>
          </systemPropertyVariables>
          <properties>
            <configurationParameters>jqwik.database = target/jqwik-database</configurationParameters>
          </properties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
