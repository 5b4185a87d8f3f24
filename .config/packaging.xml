<?xml version="1.0" encoding="UTF-8"?>
<!-- What Maven's own plugins cannot do for the jars, the archive and the package. -->
<project>
  <!-- One file: the list of libraries, their own notices, and the text of each licence. -->
  <target name="notices">
    <concat destfile="${notices}/THIRD-PARTY.txt" encoding="UTF-8" fixlastline="yes">
      <fileset file="${notices}/libraries.txt"/>
    </concat>
    <macrodef name="section">
      <attribute name="title"/>
      <element name="files" implicit="yes"/>
      <sequential>
        <concat destfile="${notices}/THIRD-PARTY.txt" encoding="UTF-8" fixlastline="yes" append="yes">
          <header filtering="no">&#10;======== @{title} ========&#10;&#10;</header>
          <sort>
            <files/>
          </sort>
          <!-- Two of the texts are templates; each library's copyright is in the list. -->
          <filterchain>
            <replacestring from="$${copyright.years}, $${copyright.holder}" to="as listed above"/>
            <replacestring from="$${organizationName}" to="copyright holder"/>
          </filterchain>
        </concat>
      </sequential>
    </macrodef>
    <section title="The libraries' own notices">
      <fileset dir="${notices}/own"/>
    </section>
    <section title="Apache-2.0">
      <fileset dir="${notices}/texts" includes="**/apache_v2/license.txt"/>
    </section>
    <section title="BSD-3-Clause">
      <fileset dir="${notices}/texts" includes="**/bsd_3/license.txt.ftl"/>
    </section>
    <section title="EPL-1.0">
      <fileset dir="${notices}/texts" includes="**/epl_only_v1/license.txt"/>
    </section>
    <section title="EPL-2.0">
      <fileset dir="${notices}/texts" includes="**/epl_only_v2/license.txt"/>
    </section>
    <section title="LGPL-2.1">
      <fileset dir="${notices}/texts" includes="**/lgpl_v2_1/license.txt"/>
    </section>
    <section title="MIT">
      <fileset dir="${notices}/texts" includes="**/mit/license.txt.ftl"/>
    </section>
  </target>

  <!-- The two documents that Debian's policy asks of every package. -->
  <target name="debian">
    <concat destfile="${notices}/copyright" encoding="UTF-8">
      <fileset file="${notices}/libraries.txt"/>
      <footer trimleading="yes">The libraries' notices and licences are in THIRD-PARTY.txt beside this file. See also
        /usr/share/common-licenses/Apache-2.0 and /usr/share/common-licenses/LGPL-2.1.
      </footer>
    </concat>
    <copy file="${sources}/changelog" todir="${notices}" overwrite="yes">
      <filterset begintoken="[[" endtoken="]]">
        <filter token="version" value="${version}"/>
      </filterset>
    </copy>
    <gzip src="${notices}/changelog" destfile="${notices}/changelog.gz"/>
  </target>
</project>
