<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.raincheck</groupId>
    <artifactId>raincheck-tycho-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../config/tycho/pom.xml</relativePath>
  </parent>
  <artifactId>org.raincheck.eclipse.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <description>Tests in a running workbench.</description>

  <properties>
    <skipWorkbenchTests>false</skipWorkbenchTests>
    <highestCompilerLevel>4</highestCompilerLevel>
  </properties>

  <dependencies>
    <dependency><groupId>org.raincheck</groupId><artifactId>org.raincheck.eclipse</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.raincheck</groupId><artifactId>org.raincheck.eclipse.bimserver</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.raincheck</groupId><artifactId>org.raincheck.workbench</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.raincheck</groupId><artifactId>raincheck-fixtures</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.junit.platform</groupId><artifactId>junit-platform-launcher</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <pomDependencies>wrapAsBundle</pomDependencies>
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.raincheck.base</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.raincheck.bimserver.feature</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <skip>${skipWorkbenchTests}</skip>
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
          <application>org.raincheck.workbench.application</application>
          <product>org.raincheck.workbench.product</product>
          <argLine>-Xss8m -XX:TieredStopAtLevel=${highestCompilerLevel}</argLine>
          <systemProperties><raincheck.root>${maven.multiModuleProjectDirectory}</raincheck.root></systemProperties>
          <forkedProcessTimeoutInSeconds>1800</forkedProcessTimeoutInSeconds>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
