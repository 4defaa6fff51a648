<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.raincheck.eclipse.perspective" name="Raincheck" icon="icons/rain.svg" class="org.raincheck.eclipse.Perspective"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.raincheck.eclipse.views" name="Raincheck"/>
    <view id="org.raincheck.eclipse.plan" name="Plan" icon="icons/plan.svg" category="org.raincheck.eclipse.views" class="org.raincheck.eclipse.plan.PlanView"/>
    <view id="org.raincheck.eclipse.scene" name="3D" icon="icons/scene.svg" category="org.raincheck.eclipse.views" class="org.raincheck.eclipse.scene.SceneView"/>
    <view id="org.raincheck.eclipse.detail" name="Room Detail" icon="icons/detail.svg" category="org.raincheck.eclipse.views" class="org.raincheck.eclipse.detail.DetailView"/>
    <view id="org.raincheck.eclipse.rooms" name="Rooms" icon="icons/rooms.svg" category="org.raincheck.eclipse.views" class="org.raincheck.eclipse.lists.RoomsView"/>
    <view id="org.raincheck.eclipse.questions" name="Questions" icon="icons/questions.svg" category="org.raincheck.eclipse.views" class="org.raincheck.eclipse.guide.QuestionsView"/>
    <view id="org.raincheck.eclipse.specification" name="Specification" icon="icons/specify.svg" category="org.raincheck.eclipse.views" class="org.raincheck.eclipse.guide.SpecificationView"/>
    <view id="org.raincheck.eclipse.roofs" name="Roofs" icon="icons/roof.svg" category="org.raincheck.eclipse.views" class="org.raincheck.eclipse.lists.RoofsView"/>
    <view id="org.raincheck.eclipse.sources" name="Sources" icon="icons/source.svg" category="org.raincheck.eclipse.views" class="org.raincheck.eclipse.lists.SourcesView"/>
    <view id="org.raincheck.eclipse.edits" name="Edits" icon="icons/edits.svg" category="org.raincheck.eclipse.views" class="org.raincheck.eclipse.guide.EditsView"/>
    <view id="org.raincheck.eclipse.diagnostics" name="Diagnostics" icon="icons/diagnostics.svg" category="org.raincheck.eclipse.views" class="org.raincheck.eclipse.lists.DiagnosticsView"/>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.raincheck.eclipse.preferences" name="Raincheck" class="org.raincheck.eclipse.PreferencePage"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.raincheck.eclipse.commands" name="Raincheck"/>
    <command id="org.raincheck.eclipse.open" name="Open Model" categoryId="org.raincheck.eclipse.commands"/>
    <command id="org.raincheck.eclipse.openExample" name="Open Example" categoryId="org.raincheck.eclipse.commands"/>
    <command id="org.raincheck.eclipse.addModel" name="Add Model" categoryId="org.raincheck.eclipse.commands"/>
    <command id="org.raincheck.eclipse.reload" name="Reload Model" categoryId="org.raincheck.eclipse.commands"/>
    <command id="org.raincheck.eclipse.save" name="Save Settings" categoryId="org.raincheck.eclipse.commands"/>
    <command id="org.raincheck.eclipse.saveAs" name="Save Settings As" categoryId="org.raincheck.eclipse.commands"/>
    <command id="org.raincheck.eclipse.useSettings" name="Use Settings File" categoryId="org.raincheck.eclipse.commands"/>
    <command id="org.raincheck.eclipse.writePropertySets" name="Write Property Sets" categoryId="org.raincheck.eclipse.commands"/>
    <command id="org.raincheck.eclipse.exportReport" name="Export Report" categoryId="org.raincheck.eclipse.commands"/>
    <command id="org.raincheck.eclipse.exportAll" name="Export All Formats" categoryId="org.raincheck.eclipse.commands"/>
    <command id="org.raincheck.eclipse.undo" name="Undo Edit" categoryId="org.raincheck.eclipse.commands"/>
    <command id="org.raincheck.eclipse.redo" name="Redo Edit" categoryId="org.raincheck.eclipse.commands"/>
    <command id="org.raincheck.eclipse.editCriteria" name="Change Criteria and Rain" categoryId="org.raincheck.eclipse.commands"/>
    <command id="org.raincheck.eclipse.editClimate" name="Change Climate" categoryId="org.raincheck.eclipse.commands"/>
    <command id="org.raincheck.eclipse.editProject" name="Change Project Details" categoryId="org.raincheck.eclipse.commands"/>
    <command id="org.raincheck.eclipse.editRoom" name="Change Room" categoryId="org.raincheck.eclipse.commands"/>
    <command id="org.raincheck.eclipse.editRoof" name="Change Roof" categoryId="org.raincheck.eclipse.commands"/>
    <command id="org.raincheck.eclipse.editRoofTest" name="Give a Roof Test" categoryId="org.raincheck.eclipse.commands"/>
    <command id="org.raincheck.eclipse.editMaterial" name="Change Material" categoryId="org.raincheck.eclipse.commands"/>
    <command id="org.raincheck.eclipse.editSource" name="Change Source" categoryId="org.raincheck.eclipse.commands"/>
    <command id="org.raincheck.eclipse.addSource" name="Add Source" categoryId="org.raincheck.eclipse.commands"/>
    <command id="org.raincheck.eclipse.specify" name="Specify Roofs" categoryId="org.raincheck.eclipse.commands"/>
    <command id="org.raincheck.eclipse.editText" name="Edit Settings as Text" categoryId="org.raincheck.eclipse.commands"/>
    <command id="org.raincheck.eclipse.listEdits" name="List Edits" categoryId="org.raincheck.eclipse.commands"/>
    <command id="org.raincheck.eclipse.search" name="Search List" categoryId="org.raincheck.eclipse.commands"/>
    <command id="org.raincheck.eclipse.manual" name="Open Manual" categoryId="org.raincheck.eclipse.commands"/>
  </extension>

  <!-- Active in our views alone, so that an IDE keeps its own shortcuts elsewhere. -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.raincheck.eclipse.context" name="In Raincheck" parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+O" commandId="org.raincheck.eclipse.open" contextId="org.raincheck.eclipse.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F5" commandId="org.raincheck.eclipse.reload" contextId="org.raincheck.eclipse.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+S" commandId="org.raincheck.eclipse.save" contextId="org.raincheck.eclipse.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+S" commandId="org.raincheck.eclipse.saveAs" contextId="org.raincheck.eclipse.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+P" commandId="org.raincheck.eclipse.writePropertySets" contextId="org.raincheck.eclipse.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+E" commandId="org.raincheck.eclipse.exportReport" contextId="org.raincheck.eclipse.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+E" commandId="org.raincheck.eclipse.exportAll" contextId="org.raincheck.eclipse.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+Z" commandId="org.raincheck.eclipse.undo" contextId="org.raincheck.eclipse.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+Y" commandId="org.raincheck.eclipse.redo" contextId="org.raincheck.eclipse.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+K" commandId="org.raincheck.eclipse.editCriteria" contextId="org.raincheck.eclipse.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+U" commandId="org.raincheck.eclipse.editRoom" contextId="org.raincheck.eclipse.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R" commandId="org.raincheck.eclipse.editRoof" contextId="org.raincheck.eclipse.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+T" commandId="org.raincheck.eclipse.editText" contextId="org.raincheck.eclipse.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+F" commandId="org.raincheck.eclipse.search" contextId="org.raincheck.eclipse.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F1" commandId="org.raincheck.eclipse.manual" contextId="org.raincheck.eclipse.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.raincheck.eclipse.shown">
      <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.raincheck.eclipse.perspective"/></with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=additions">
      <command commandId="org.raincheck.eclipse.open" label="&amp;Open Model…" icon="icons/open.svg">
        <visibleWhen><reference definitionId="org.raincheck.eclipse.shown"/></visibleWhen>
      </command>
      <command commandId="org.raincheck.eclipse.addModel" label="A&amp;dd Model…">
        <visibleWhen><reference definitionId="org.raincheck.eclipse.shown"/></visibleWhen>
      </command>
      <menu id="org.raincheck.eclipse.recent" label="Open &amp;Recent">
        <dynamic id="org.raincheck.eclipse.recentModels" class="org.raincheck.eclipse.command.Menus$Recent"/>
        <visibleWhen><reference definitionId="org.raincheck.eclipse.shown"/></visibleWhen>
      </menu>
      <command commandId="org.raincheck.eclipse.openExample" label="Open E&amp;xample School">
        <visibleWhen><reference definitionId="org.raincheck.eclipse.shown"/></visibleWhen>
      </command>
      <command commandId="org.raincheck.eclipse.reload" label="Re&amp;load Model" icon="icons/reload.svg">
        <visibleWhen><reference definitionId="org.raincheck.eclipse.shown"/></visibleWhen>
      </command>
      <separator name="org.raincheck.eclipse.settings" visible="true"/>
      <command commandId="org.raincheck.eclipse.save" label="&amp;Save Settings" icon="icons/save.svg">
        <visibleWhen><reference definitionId="org.raincheck.eclipse.shown"/></visibleWhen>
      </command>
      <command commandId="org.raincheck.eclipse.saveAs" label="Save Settings &amp;As…">
        <visibleWhen><reference definitionId="org.raincheck.eclipse.shown"/></visibleWhen>
      </command>
      <command commandId="org.raincheck.eclipse.useSettings" label="&amp;Use Settings File…">
        <visibleWhen><reference definitionId="org.raincheck.eclipse.shown"/></visibleWhen>
      </command>
      <separator name="org.raincheck.eclipse.results" visible="true"/>
      <command commandId="org.raincheck.eclipse.writePropertySets" label="&amp;Write Property Sets…" icon="icons/write.svg">
        <visibleWhen><reference definitionId="org.raincheck.eclipse.shown"/></visibleWhen>
      </command>
      <menu id="org.raincheck.eclipse.export" label="&amp;Export" icon="icons/export.svg">
        <dynamic id="org.raincheck.eclipse.formats" class="org.raincheck.eclipse.command.Menus$Formats"/>
        <separator name="org.raincheck.eclipse.allFormats" visible="true"/>
        <command commandId="org.raincheck.eclipse.exportAll" label="&amp;All Formats to a Folder…"/>
        <visibleWhen><reference definitionId="org.raincheck.eclipse.shown"/></visibleWhen>
      </menu>
      <separator name="org.raincheck.eclipse.server" visible="true"/>
    </menuContribution>
    <menuContribution locationURI="menu:edit?after=additions">
      <command commandId="org.raincheck.eclipse.undo" label="&amp;Undo Edit" icon="icons/undo.svg">
        <visibleWhen><reference definitionId="org.raincheck.eclipse.shown"/></visibleWhen>
      </command>
      <command commandId="org.raincheck.eclipse.redo" label="&amp;Redo Edit" icon="icons/redo.svg">
        <visibleWhen><reference definitionId="org.raincheck.eclipse.shown"/></visibleWhen>
      </command>
      <command commandId="org.raincheck.eclipse.listEdits" label="&amp;List of Edits" icon="icons/edits.svg">
        <visibleWhen><reference definitionId="org.raincheck.eclipse.shown"/></visibleWhen>
      </command>
      <separator name="org.raincheck.eclipse.edits" visible="true"/>
      <command commandId="org.raincheck.eclipse.editCriteria" label="&amp;Criteria and Rain…" icon="icons/rain.svg">
        <visibleWhen><reference definitionId="org.raincheck.eclipse.shown"/></visibleWhen>
      </command>
      <command commandId="org.raincheck.eclipse.editClimate" label="Climat&amp;e…">
        <visibleWhen><reference definitionId="org.raincheck.eclipse.shown"/></visibleWhen>
      </command>
      <command commandId="org.raincheck.eclipse.editProject" label="Pro&amp;ject Details…">
        <visibleWhen><reference definitionId="org.raincheck.eclipse.shown"/></visibleWhen>
      </command>
      <command commandId="org.raincheck.eclipse.editRoom" label="R&amp;oom…" icon="icons/room.svg">
        <visibleWhen><reference definitionId="org.raincheck.eclipse.shown"/></visibleWhen>
      </command>
      <command commandId="org.raincheck.eclipse.editRoof" label="Roo&amp;f…" icon="icons/roof.svg">
        <visibleWhen><reference definitionId="org.raincheck.eclipse.shown"/></visibleWhen>
      </command>
      <command commandId="org.raincheck.eclipse.editRoofTest" label="Roof Test or Add&amp;itions…">
        <visibleWhen><reference definitionId="org.raincheck.eclipse.shown"/></visibleWhen>
      </command>
      <command commandId="org.raincheck.eclipse.editMaterial" label="&amp;Material…" icon="icons/material.svg">
        <visibleWhen><reference definitionId="org.raincheck.eclipse.shown"/></visibleWhen>
      </command>
      <command commandId="org.raincheck.eclipse.editSource" label="&amp;Source…" icon="icons/source.svg">
        <visibleWhen><reference definitionId="org.raincheck.eclipse.shown"/></visibleWhen>
      </command>
      <command commandId="org.raincheck.eclipse.addSource" label="&amp;Add Source…">
        <visibleWhen><reference definitionId="org.raincheck.eclipse.shown"/></visibleWhen>
      </command>
      <command commandId="org.raincheck.eclipse.specify" label="S&amp;pecify Roofs" icon="icons/specify.svg">
        <visibleWhen><reference definitionId="org.raincheck.eclipse.shown"/></visibleWhen>
      </command>
      <command commandId="org.raincheck.eclipse.editText" label="Settings as &amp;Text…">
        <visibleWhen><reference definitionId="org.raincheck.eclipse.shown"/></visibleWhen>
      </command>
      <separator name="org.raincheck.eclipse.find" visible="true"/>
      <command commandId="org.raincheck.eclipse.search" label="Searc&amp;h">
        <visibleWhen><reference definitionId="org.raincheck.eclipse.shown"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=additions">
      <command commandId="org.raincheck.eclipse.manual" label="Raincheck &amp;Manual">
        <visibleWhen><reference definitionId="org.raincheck.eclipse.shown"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.raincheck.eclipse.toolbar" label="Raincheck">
        <command commandId="org.raincheck.eclipse.open" tooltip="Open one IFC file, or several that form one building" icon="icons/open.svg"/>
        <command commandId="org.raincheck.eclipse.reload" tooltip="Read the model again, keeping the edits" icon="icons/reload.svg"/>
        <command commandId="org.raincheck.eclipse.save" tooltip="Save the edits to the settings file" icon="icons/save.svg"/>
        <separator name="org.raincheck.eclipse.history" visible="true"/>
        <command commandId="org.raincheck.eclipse.undo" icon="icons/undo.svg"/>
        <command commandId="org.raincheck.eclipse.redo" icon="icons/redo.svg"/>
        <separator name="org.raincheck.eclipse.editors" visible="true"/>
        <command commandId="org.raincheck.eclipse.editCriteria" tooltip="Change the criteria or the rain" icon="icons/rain.svg"/>
        <command commandId="org.raincheck.eclipse.editRoom" tooltip="Change the use or the reverberation time of the selected rooms" icon="icons/room.svg"/>
        <command commandId="org.raincheck.eclipse.editRoof" tooltip="Change the roof over the selected room" icon="icons/roof.svg"/>
        <command commandId="org.raincheck.eclipse.editMaterial" tooltip="Say what one of the model's materials is" icon="icons/material.svg"/>
        <command commandId="org.raincheck.eclipse.editSource" tooltip="Change the selected sources" icon="icons/source.svg"/>
        <command commandId="org.raincheck.eclipse.specify" label="Specify" mode="FORCE_TEXT" tooltip="Find what each roof must achieve, and the changes with which every room passes" icon="icons/specify.svg"/>
        <separator name="org.raincheck.eclipse.outputs" visible="true"/>
        <command commandId="org.raincheck.eclipse.writePropertySets" tooltip="Write the results into the model as property sets" icon="icons/write.svg"/>
        <command commandId="org.raincheck.eclipse.exportReport" tooltip="Export the report as HTML" icon="icons/export.svg"/>
        <visibleWhen><reference definitionId="org.raincheck.eclipse.shown"/></visibleWhen>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
