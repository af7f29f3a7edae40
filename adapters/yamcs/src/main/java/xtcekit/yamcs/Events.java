package xtcekit.yamcs;

import org.yamcs.events.QuietEventProducer;
import org.yamcs.mdb.XtceTmExtractor;
import org.yamcs.yarch.protobuf.Db.Event;

/** Receives Yamcs's events, which are its only public sign that a packet could not be read to its end. */
final class Events extends QuietEventProducer {
    private final Warnings warnings;
    private String extractionFault;

    Events(Warnings warnings) {
        this.warnings = warnings;
        setSource("xtcekit");
    }

    @Override
    public void sendEvent(Event event) {
        if (event.getType().equals(XtceTmExtractor.class.getSimpleName())) {
            extractionFault = event.getMessage();
        } else {
            warnings.add(event.getMessage());
        }
    }

    /** Why the last packet was not read to its end, or null. */
    String takeExtractionFault() {
        String fault = extractionFault;
        extractionFault = null;
        return fault;
    }
}
