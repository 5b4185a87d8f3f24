<#-- The list of libraries in a jar. The credits are those that a library's own files leave out. -->
<#assign credits = {
  "GeographicLib-Java": "Copyright (c) Charles Karney.",
  "h2-mvstore": "Passed on under EPL-1.0.",
  "jSerialComm": "Passed on under Apache-2.0.",
  "jts-core": "Copyright (c) Vivid Solutions, Martin Davis and others. Passed on under EPL-2.0.",
  "mavlink": "Copyright (c) 2018 dronefleet.",
  "mavlink-protocol": "Copyright (c) 2018 dronefleet.",
  "netty-common": "Copyright The Netty Project. It holds JCTools, under Apache-2.0.",
  "org.eclipse.paho.client.mqttv3": "Copyright (c) IBM Corp. and others.",
  "pi4j-library-gpiod": "It holds libgpiod, copyright (c) Bartosz Golaszewski, under LGPL-2.1 or later,\n  with its source at https://git.kernel.org/pub/scm/libs/libgpiod/libgpiod.git. That is a\n  shared library under lib/ in the jar, where another build of it can take its place.",
  "proj4j-epsg": "The EPSG Dataset is owned by IOGP. Its terms of use are at\n  https://epsg.org/terms-of-use.html.",
  "tiff": "Copyright (c) 2016 National Geospatial-Intelligence Agency.",
  "tomlj": "It holds the ANTLR runtime, copyright (c) The ANTLR Project, under BSD-3-Clause."
}>
dpss contains the libraries below, unchanged. Their licences are theirs alone: this file
grants no licence to dpss itself. Each one's source code is at its address, and in the
sources jar of its Maven coordinates.

<#list dependencyMap as entry>
<#assign library = entry.getKey()>
${library.groupId}:${library.artifactId}:${library.version}
  ${entry.getValue()?join(", ")}<#if library.url??>; ${library.url}</#if>
<#if credits[library.artifactId]??>
  ${credits[library.artifactId]}
</#if>

</#list>
