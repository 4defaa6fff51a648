<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.raincheck</groupId>
    <artifactId>raincheck-bimserver</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>raincheck-bimserver-service</artifactId>
  <description>The BIMserver plug-in that checks each new revision.</description>

  <properties>
    <!-- By the time of the build, the install command tells an older snapshot from a newer one. -->
    <maven.build.timestamp.format>yyyyMMddHHmmss</maven.build.timestamp.format>
    <service.version>${project.version}+${maven.build.timestamp}</service.version>
  </properties>

  <dependencies>
    <dependency><groupId>org.raincheck</groupId><artifactId>raincheck-workflow</artifactId><version>${project.version}</version></dependency>
    <dependency>
      <groupId>org.raincheck</groupId><artifactId>raincheck-bimserver-client</artifactId><version>${project.version}</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.opensourcebim</groupId><artifactId>pluginbase</artifactId><version>${bimserver.version}</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore</artifactId><version>2.15.0</version><scope>provided</scope></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.common</artifactId><version>2.15.0</version><scope>provided</scope></dependency>
    <dependency><groupId>jakarta.xml.bind</groupId><artifactId>jakarta.xml.bind-api</artifactId><version>2.3.2</version><scope>provided</scope></dependency>
    <!-- For the annotations on the library's exceptions. -->
    <dependency>
      <groupId>javax.xml.ws</groupId><artifactId>jaxws-api</artifactId><version>2.3.0</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource><directory>src/main/resources</directory><filtering>true</filtering></resource>
    </resources>
    <plugins>
      <plugin>
        <!-- The server reads the jar's POM raw. With this one, it would delete other plug-ins at its next start. -->
        <artifactId>maven-jar-plugin</artifactId>
        <configuration><archive><addMavenDescriptor>false</addMavenDescriptor></archive></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals><goal>shade</goal></goals>
            <configuration>
              <outputFile>${lib}/bimserver/service/raincheck-service.jar</outputFile>
              <!-- The server's own classes win over a plug-in's, so every library gets a name of ours. -->
              <relocations>
                <relocation><pattern>com.fasterxml.</pattern><shadedPattern>org.raincheck.shaded.com.fasterxml.</shadedPattern></relocation>
                <relocation><pattern>com.github.</pattern><shadedPattern>org.raincheck.shaded.com.github.</shadedPattern></relocation>
                <relocation><pattern>com.samskivert.</pattern><shadedPattern>org.raincheck.shaded.com.samskivert.</shadedPattern></relocation>
                <relocation><pattern>de.siegmar.</pattern><shadedPattern>org.raincheck.shaded.de.siegmar.</shadedPattern></relocation>
                <relocation><pattern>org.apache.commons.</pattern><shadedPattern>org.raincheck.shaded.org.apache.commons.</shadedPattern></relocation>
                <relocation><pattern>org.dhatim.</pattern><shadedPattern>org.raincheck.shaded.org.dhatim.</shadedPattern></relocation>
                <relocation><pattern>org.jspecify.</pattern><shadedPattern>org.raincheck.shaded.org.jspecify.</shadedPattern></relocation>
                <relocation><pattern>org.locationtech.</pattern><shadedPattern>org.raincheck.shaded.org.locationtech.</shadedPattern></relocation>
                <relocation><pattern>org.yaml.</pattern><shadedPattern>org.raincheck.shaded.org.yaml.</shadedPattern></relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <exclude>%regex[META-INF/maven/(?!org.raincheck/raincheck-service/).*]</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ApacheNoticeResourceTransformer"/>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
