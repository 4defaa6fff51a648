package org.raincheck.ifc.model;

/** The links that we follow, each with the class that states it and the attributes at its two ends. */
enum Relation {
    TYPE("IfcRelDefinesByType", 4, 5),
    PARENT("IfcRelAggregates", 5, 4),
    PARTS("IfcRelAggregates", 4, 5),
    CONTAINER("IfcRelContainedInSpatialStructure", 4, 5),
    CONTENTS("IfcRelContainedInSpatialStructure", 5, 4),
    GROUPS("IfcRelAssignsToGroup", 4, 6),
    DEFINITIONS("IfcRelDefinesByProperties", 4, 5),
    MATERIALS("IfcRelAssociatesMaterial", 4, 5),
    CLASSIFICATIONS("IfcRelAssociatesClassification", 4, 5),
    OPENINGS("IfcRelVoidsElement", 4, 5),
    VOIDED("IfcRelVoidsElement", 5, 4),
    FILLED("IfcRelFillsElement", 5, 4),
    NESTED("IfcRelNests", 4, 5),
    PORTS("IfcRelConnectsPortToElement", 5, 4),
    JOINED_PORTS("IfcRelConnectsPorts", 4, 5),
    ASPECTS("IfcShapeAspect", 4, -1),
    /** Leads to the relationships themselves, which hold the surfaces. */
    BOUNDARIES("IfcRelSpaceBoundary", 4, -1);

    final String className;
    final int from;
    final int to;

    Relation(String className, int from, int to) {
        this.className = className;
        this.from = from;
        this.to = to;
    }
}
