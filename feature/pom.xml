<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.selinf</groupId>
    <artifactId>selinf-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>org.selinf.feature</artifactId>
  <name>Selective Inference Feature</name>

  <build>
    <resources>
      <resource>
        <directory>..</directory>
        <includes>
          <include>LICENSE</include>
          <include>THIRD-PARTY-NOTICES.md</include>
        </includes>
      </resource>
    </resources>

    <plugins>
      <!-- KNIME shows the licence and the notices before it downloads anything, so feature.xml holds their text. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>process-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <loadfile property="licence" srcFile="../LICENSE" encoding="UTF-8"/>
                <loadfile property="notices" srcFile="../THIRD-PARTY-NOTICES.md" encoding="UTF-8"/>
                <copy file="feature.xml" todir="${project.build.outputDirectory}" encoding="UTF-8" overwrite="true">
                  <filterset recurse="false">
                    <filter token="version" value="${project.version}"/>
                    <filter token="licence" value="${licence}"/>
                    <filter token="notices" value="${notices}"/>
                  </filterset>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
