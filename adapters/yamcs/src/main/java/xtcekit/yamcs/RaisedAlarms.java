package xtcekit.yamcs;

import java.util.ArrayList;
import java.util.List;
import org.yamcs.Processor;
import org.yamcs.alarms.ActiveAlarm;
import org.yamcs.alarms.ParameterAlarmServer;
import org.yamcs.parameter.ParameterValue;

/** Yamcs's alarm server, which applies trigger counts, noting the samples that arrive under a raised alarm. */
final class RaisedAlarms extends ParameterAlarmServer {
    private final List<ParameterValue> samples = new ArrayList<>();

    RaisedAlarms(Processor processor) {
        super(processor.getInstance(), processor.getConfig(), processor.getTimer());
    }

    @Override
    public void update(ParameterValue sample, int minViolations, boolean autoAck, boolean latching) {
        // No operator is here to acknowledge an alarm, and until one does Yamcs would not count violations afresh.
        boolean acknowledgesItself = true;
        super.update(sample, minViolations, acknowledgesItself, latching);
        ActiveAlarm<ParameterValue> alarm = getActiveAlarm(sample.getParameter());
        if (alarm != null && !alarm.isPending()) {
            samples.add(sample);
        }
    }

    List<ParameterValue> take() {
        List<ParameterValue> taken = List.copyOf(samples);
        samples.clear();
        return taken;
    }
}
