package xix.reports.catalogue;

import xix.model.warehouse.Publication;
import xix.reports.engine.Engine;

/** A publication, and the engine that reads it. */
public record Snapshot(Engine engine, Publication publication) {}
