package xtcekit.yamcs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.yamcs.YConfiguration;
import org.yamcs.mdb.Mdb;
import org.yamcs.mdb.MdbFactory;
import org.yamcs.mdb.XtceLoader;
import org.yamcs.xtce.MetaCommand;
import org.yamcs.xtce.Parameter;
import org.yamcs.xtce.SequenceContainer;

/** What Yamcs made of some XTCE files. The root is null if it found no container to start from. */
record Database(
        Mdb mdb,
        SequenceContainer root,
        Names<Parameter> parameters,
        Names<SequenceContainer> containers,
        Names<MetaCommand> commands) {

    static Database load(Request request, String defaultRoot) throws Refusal, IOException {
        if (!request.has("source")) {
            throw Refusal.unsupported("Yamcs loads only a source");
        }
        Request source = request.readObject("source");
        if (!source.readText("format").equals("xtce")) {
            throw Refusal.unsupported("Yamcs reads only XTCE");
        }
        Mdb mdb = read(source.readObjects("files"));

        boolean fullPaths = request.isTrue("fullPaths");
        var containers = new Names<>("container", mdb.getSequenceContainers(), fullPaths);
        String rootName = request.has("root") ? request.readText("root") : defaultRoot;
        return new Database(
                mdb,
                rootName == null ? mdb.getRootSequenceContainer() : containers.find(rootName),
                new Names<>("parameter", mdb.getParameters(), fullPaths),
                containers,
                new Names<>("command", mdb.getMetaCommands(), fullPaths));
    }

    /** Yamcs reads only from disk. The copies are numbered, since a request's names are not to be trusted as paths. */
    private static Mdb read(List<Request> files) throws Refusal, IOException {
        Path folder = Files.createTempDirectory("xtcekit-yamcs-");
        var copies = new ArrayList<Path>();
        try {
            for (Request file : files) {
                byte[] content = file.readBytes("base64", Base64.getDecoder()::decode);
                copies.add(Files.write(folder.resolve("file-" + (copies.size() + 1) + ".xml"), content));
            }
            MdbFactory.setupTool(folder);
            return MdbFactory.createInstance(
                    copies.stream().map(Database::configureLoader).toList(), false, false);
        } catch (RuntimeException thrown) {
            String reason = Refusal.describe(thrown);
            for (int index = 0; index < copies.size(); index++) {
                if (!canParse(copies.get(index))) {
                    throw Refusal.error(files.get(index).readText("name") + ": " + reason);
                }
            }
            throw Refusal.error(reason);
        } finally {
            for (Path copy : copies) {
                Files.delete(copy);
            }
            Files.delete(folder);
        }
    }

    /** Few of Yamcs's faults say which file they are in. */
    private static boolean canParse(Path file) {
        try {
            new XtceLoader(file.toString()).loadList();
            return true;
        } catch (RuntimeException thrown) {
            return false;
        }
    }

    private static YConfiguration configureLoader(Path file) {
        return YConfiguration.wrap(Map.of("type", "xtce", "spec", file.toString()));
    }
}
