<?xml version="1.0" encoding="UTF-8"?>
<!-- Run by Maven, which sets the properties. Tycho cannot do this job: KNIME's bundles are not on Maven Central. -->
<project name="update-site" default="zip">
  <property name="work" location="${project.build.directory}/publisher"/>
  <property name="repository" location="${project.build.directory}/repository"/>
  <property name="archive" location="${project.build.directory}/selinf-update-site-${project.version}.zip"/>

  <target name="stage" description="Lays out the finished feature and bundles as the publisher reads them">
    <delete dir="${work}"/>
    <delete dir="${repository}"/>
    <delete file="${archive}"/>
    <copy file="site.xml" todir="${work}/site" encoding="UTF-8">
      <filterset>
        <filter token="version" value="${project.version}"/>
      </filterset>
    </copy>
    <copy file="${org.selinf:org.selinf.feature:jar}"
          tofile="${work}/site/features/org.selinf_${project.version}.jar"/>
    <copy file="${org.selinf:org.selinf.engine:jar}"
          tofile="${work}/site/plugins/org.selinf.engine_${project.version}.jar"/>
    <copy file="${org.selinf:org.selinf.knime:jar}"
          tofile="${work}/site/plugins/org.selinf.knime_${project.version}.jar"/>
  </target>

  <target name="publish" depends="stage" description="Starts Equinox and runs the p2 publisher in it">
    <copy todir="${work}/equinox" flatten="true">
      <restrict>
        <path refid="maven.compile.classpath"/>
        <name name="*.jar"/>
      </restrict>
    </copy>
    <pathconvert property="bundles" pathsep=",">
      <fileset dir="${work}/equinox" excludes="org.selinf.*, org.eclipse.osgi*, *.launcher-*"/>
      <chainedmapper>
        <flattenmapper/>
        <firstmatchmapper>
          <!-- The p2 core starts last so that it stops first, while the repositories it closes still run. -->
          <regexpmapper from=".*\.p2\.core-.*" to="reference:file:\0@5:start"/>
          <globmapper from="*" to="reference:file:*@start"/>
        </firstmatchmapper>
      </chainedmapper>
    </pathconvert>
    <!-- Equinox and p2 take file: plus a plain path; they would not undo the escapes of a proper URL. -->
    <pathconvert property="framework" dirsep="/">
      <fileset dir="${work}/equinox" includes="org.eclipse.osgi-*"/>
    </pathconvert>
    <pathconvert property="extension">
      <fileset dir="${work}/equinox" includes="org.eclipse.osgi.compatibility.*"/>
      <flattenmapper/>
    </pathconvert>
    <java jar="${org.eclipse.platform:org.eclipse.equinox.launcher:jar}" fork="true" failonerror="true" timeout="300000">
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <sysproperty key="osgi.bundles" value="${bundles}"/>
      <sysproperty key="osgi.framework.extensions" value="reference:file:${extension}"/>
      <sysproperty key="osgi.framework" value="file:${framework}"/>
      <arg value="-install"/>
      <arg file="${work}/equinox"/>
      <arg line="-nosplash -consoleLog -application org.eclipse.equinox.p2.publisher.UpdateSitePublisher"/>
      <arg value="-configuration"/>
      <arg file="${work}/configuration"/>
      <arg value="-data"/>
      <arg file="${work}/workspace"/>
      <arg value="-source"/>
      <arg file="${work}/site"/>
      <arg value="-metadataRepository"/>
      <arg value="file:${repository}"/>
      <arg value="-artifactRepository"/>
      <arg value="file:${repository}"/>
      <arg line="-metadataRepositoryName 'Selective Inference for KNIME'"/>
      <arg line="-artifactRepositoryName 'Selective Inference for KNIME'"/>
      <arg line="-categoryQualifier org.selinf -categoryVersion ${project.version} -publishArtifacts"/>
    </java>
    <fail message="The p2 publisher wrote no repository to ${repository}">
      <condition>
        <not>
          <available file="${repository}/content.xml"/>
        </not>
      </condition>
    </fail>
  </target>

  <target name="zip" depends="publish">
    <copy todir="${repository}">
      <fileset dir=".." includes="LICENSE, THIRD-PARTY-NOTICES.md"/>
    </copy>
    <zip destfile="${archive}" basedir="${repository}"/>
  </target>
</project>
