<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-variations2">
    <comment>Music command file</comment>
    <sub-class-of type="application/xml"/>
    <icon name="org.reprise.Reprise"/>
    <glob pattern="*.v2x"/>
  </mime-type>
  <mime-type type="application/x-variations2-timeline">
    <comment>Music timeline</comment>
    <sub-class-of type="application/xml"/>
    <icon name="org.reprise.Reprise"/>
    <glob pattern="*.v2t"/>
  </mime-type>
  <mime-type type="application/x-audio-timeliner">
    <comment>Audio Timeliner timeline</comment>
    <sub-class-of type="application/xml"/>
    <icon name="org.reprise.Reprise"/>
    <glob pattern="*.tim"/>
  </mime-type>
  <mime-type type="application/x-variations2-bookmarks">
    <comment>Music bookmarks</comment>
    <sub-class-of type="application/xml"/>
    <icon name="org.reprise.Reprise"/>
    <glob pattern="*.v2b"/>
  </mime-type>
  <mime-type type="application/x-variations2-playlist">
    <comment>Music playlist</comment>
    <sub-class-of type="application/xml"/>
    <icon name="org.reprise.Reprise"/>
    <glob pattern="*.v2p"/>
  </mime-type>
  <mime-type type="application/x-reprise-annotations">
    <comment>Score annotations</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.reprise.Reprise"/>
    <glob pattern="*.v2a"/>
  </mime-type>
</mime-info>
