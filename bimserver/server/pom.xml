<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.raincheck</groupId>
    <artifactId>raincheck-bimserver</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>raincheck-bimserver-server</artifactId>
  <description>A real BIMserver on the loopback address, for the demo and the tests.</description>

  <properties>
    <lib.folder>${lib}/bimserver/server</lib.folder>
    <!-- The one dependency of IfcPlugins, which the server insists on finding in a Maven repository. -->
    <fastutil.version>8.5.15</fastutil.version>
    <fastutil.folder>${lib.folder}/repository/it/unimi/dsi/fastutil/${fastutil.version}</fastutil.folder>
  </properties>

  <dependencies>
    <!-- For an annotation only. The server must run without our classes, which would hide the plug-in's own. -->
    <dependency><groupId>org.raincheck</groupId><artifactId>raincheck-core</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency>
      <groupId>org.opensourcebim</groupId><artifactId>bimserver</artifactId><version>${bimserver.version}</version>
      <exclusions>
        <!-- The declared version is served only by its vendor. -->
        <exclusion><groupId>com.sleepycat</groupId><artifactId>je</artifactId></exclusion>
        <exclusion><groupId>com.sun.xml.ws</groupId><artifactId>jaxws-ri</artifactId></exclusion>
        <exclusion><groupId>junit</groupId><artifactId>junit</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency><groupId>com.sleepycat</groupId><artifactId>je</artifactId><version>18.3.12</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.eclipse.jetty</groupId><artifactId>jetty-servlet</artifactId><version>9.4.44.v20210927</version></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-simple</artifactId><version>${slf4j.version}</version><scope>runtime</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration><outputDirectory>${lib.folder}</outputDirectory></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>ifc-plugins</id>
            <phase>package</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <outputDirectory>${fastutil.folder}</outputDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>org.opensourcebim</groupId><artifactId>ifcplugins</artifactId><version>0.0.104</version>
                  <outputDirectory>${lib.folder}/plugins</outputDirectory>
                  <destFileName>ifcplugins.jar</destFileName>
                </artifactItem>
                <artifactItem><groupId>it.unimi.dsi</groupId><artifactId>fastutil</artifactId><version>${fastutil.version}</version></artifactItem>
                <artifactItem><groupId>it.unimi.dsi</groupId><artifactId>fastutil</artifactId><version>${fastutil.version}</version><type>pom</type></artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
