<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.selinf</groupId>
    <artifactId>selinf-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>org.selinf.engine</artifactId>
  <packaging>bundle</packaging>
  <name>Selective Inference Engine</name>
  <description>Intervals, p-values and estimates that stay valid after a randomized selection of variables.</description>

  <dependencies>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
      <version>0.44.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-gamma</artifactId>
      <version>1.2</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-core</artifactId>
      <version>1.6</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.13.2</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- ArchUnit complains on every run if it finds no logger. -->
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.17</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../..</directory>
        <targetPath>META-INF</targetPath>
        <includes>
          <include>LICENSE</include>
          <include>THIRD-PARTY-NOTICES.md</include>
        </includes>
      </resource>
    </resources>

    <plugins>
      <!-- One jar serves both worlds. Maven users get the libraries as ordinary dependencies. OSGi reads them from
           lib/ inside the jar, where they cannot clash with the versions that KNIME ships. -->
      <plugin>
        <groupId>org.apache.felix</groupId>
        <artifactId>maven-bundle-plugin</artifactId>
        <version>6.0.0</version>
        <extensions>true</extensions>
        <configuration>
          <instructions>
            <Bundle-SymbolicName>org.selinf.engine</Bundle-SymbolicName>
            <Bundle-Vendor>Selective Inference for KNIME</Bundle-Vendor>
            <Automatic-Module-Name>org.selinf.engine</Automatic-Module-Name>
            <Implementation-Version>${project.version}</Implementation-Version>
            <Export-Package>
              org.selinf.engine,
              org.selinf.engine.options,
              org.selinf.engine.report,
              org.selinf.engine.result,
              org.selinf.engine.run,
              org.selinf.engine.table
            </Export-Package>
            <Private-Package>org.selinf.engine.*</Private-Package>
            <!-- Only packages of the Java runtime; the rest are annotations that nothing reads at run time. -->
            <Import-Package>!javax.annotation.*,javax.*</Import-Package>
            <Embed-Dependency>*;scope=compile|runtime;artifactId=!jsr305|error_prone_annotations</Embed-Dependency>
            <Embed-Directory>lib</Embed-Directory>
            <Embed-Transitive>true</Embed-Transitive>
            <_noextraheaders>true</_noextraheaders>
            <_removeheaders>Embed-*,Embedded-Artifacts,Include-Resource,Private-Package</_removeheaders>
          </instructions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
