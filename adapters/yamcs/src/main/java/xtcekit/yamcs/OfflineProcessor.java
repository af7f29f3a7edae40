package xtcekit.yamcs;

import java.util.Map;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import org.yamcs.ErrorInCommand;
import org.yamcs.Processor;
import org.yamcs.ProcessorConfig;
import org.yamcs.ProcessorException;
import org.yamcs.YConfiguration;
import org.yamcs.algorithms.AlgorithmManager;
import org.yamcs.mdb.ContainerProcessingResult;
import org.yamcs.mdb.Mdb;
import org.yamcs.mdb.MetaCommandProcessor;
import org.yamcs.mdb.ProcessorData;
import org.yamcs.mdb.XtceTmExtractor;
import org.yamcs.mdb.XtceTmProcessor;
import org.yamcs.parameter.LastValueCache;
import org.yamcs.parameter.ParameterProcessorManager;
import org.yamcs.xtce.MetaCommand;
import org.yamcs.xtce.SequenceContainer;

/** A Yamcs processor with no server or archive behind it: extraction, alarms, algorithms and commands. */
final class OfflineProcessor extends Processor {
    private static final String NAME = "xtcekit";

    /** Yamcs's own limits, 4096 bytes and 10,000 elements, are settings that a mission would raise. */
    private static final Map<String, Object> SETTINGS = Map.of(
            "maxTcSize", 1 << 17,
            "tmProcessor", Map.of("maxArraySize", 1 << 20),
            "alarm", Map.of("alarmLoadDays", 0.0));

    private final ProcessorData data;
    private final Events events;
    private final ParameterProcessorManager parameters;
    private final RaisedAlarms alarms;
    private final XtceTmExtractor extractor;

    private OfflineProcessor(Mdb mdb, Warnings warnings) throws ProcessorException {
        super(NAME, NAME, NAME, NAME);
        stopClock(getTimer());
        data = new ProcessorData(NAME, mdb, new ProcessorConfig(YConfiguration.wrap(SETTINGS)));
        events = new Events(warnings);
        data.setEventProducer(events);

        parameters = new ParameterProcessorManager(this, new XtceTmProcessor(this));
        alarms = new RaisedAlarms(this);
        parameters.getAlarmChecker().enableServer(alarms);
        if (!mdb.getAlgorithms().isEmpty()) {
            var algorithms = new AlgorithmManager();
            algorithms.init(this, YConfiguration.emptyConfig(), null);
            algorithms.startProvidingAll();
        }
        extractor = new XtceTmExtractor(mdb, data);
        extractor.provideAll();
    }

    static OfflineProcessor open(Mdb mdb, Warnings warnings) throws Refusal {
        try {
            return new OfflineProcessor(mdb, warnings);
        } catch (ProcessorException | RuntimeException thrown) {
            throw Refusal.error(thrown);
        }
    }

    /** Periodic algorithms would make a reply depend on when its request came. */
    private static void stopClock(ScheduledThreadPoolExecutor timer) {
        timer.setRejectedExecutionHandler(new ThreadPoolExecutor.DiscardPolicy());
        timer.shutdown();
    }

    DecodedPacket process(byte[] packet, SequenceContainer root) throws Refusal {
        ContainerProcessingResult result = extractor.processPacket(packet, 0, 0, 0, root);
        String fault = events.takeExtractionFault();
        try {
            parameters.process(result);
        } catch (RuntimeException thrown) {
            alarms.take();
            throw Refusal.error(thrown);
        }
        var decoded = new DecodedPacket(result, alarms.take());
        if (fault != null) {
            throw Refusal.error(fault);
        }
        return decoded;
    }

    byte[] build(MetaCommand command, Map<String, Object> arguments) throws Refusal {
        try {
            return MetaCommandProcessor.buildCommand(data, command, arguments, 0)
                    .getCmdPacket();
        } catch (ErrorInCommand | RuntimeException thrown) {
            throw Refusal.error(thrown);
        }
    }

    // A server would fill in what the following return.

    @Override
    public Mdb getMdb() {
        return data.getMdb();
    }

    @Override
    public ProcessorData getProcessorData() {
        return data;
    }

    @Override
    public ProcessorConfig getConfig() {
        return data.getProcessorConfig();
    }

    @Override
    public LastValueCache getLastValueCache() {
        return data.getLastValueCache();
    }

    @Override
    public ParameterProcessorManager getParameterProcessorManager() {
        return parameters;
    }

    @Override
    public long getCurrentTime() {
        return 0;
    }

    @Override
    public boolean isSubscribeAll() {
        return true;
    }

    @Override
    public boolean hasAlarmChecker() {
        return true;
    }

    /** {@link RaisedAlarms} takes the place of the one that Yamcs would make. */
    @Override
    public boolean hasAlarmServer() {
        return false;
    }
}
