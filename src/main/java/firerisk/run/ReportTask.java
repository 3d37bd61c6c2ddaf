package firerisk.run;

/** {@code report} in a run: turns the sum that {@code aggregate} has left into the caller's files. */
record ReportTask(Ticket ticket) implements Task {
    @Override
    public Record run(Store store) {
        Folder folder = new Folder(store, ticket.runId());
        Folder.Manifest manifest = folder.manifest().read();
        return RunResult.published(folder.readSum(), manifest, folder);
    }
}
