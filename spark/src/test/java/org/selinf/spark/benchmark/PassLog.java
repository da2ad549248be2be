package org.selinf.spark.benchmark;

import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerBlockUpdated;
import org.apache.spark.scheduler.SparkListenerJobEnd;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.storage.BlockUpdatedInfo;

/** Runs in the driver, and tells the benchmark of each task, pass and stored partition through standard output. */
public final class PassLog extends SparkListener {
    static final String MARK = "@ ";

    private boolean inPass;
    private long start;
    private long merged;
    private long returned;

    @Override
    public void onJobStart(SparkListenerJobStart job) {
        inPass = job.stageInfos()
                .exists(stage ->
                        stage.rddInfos().exists(rdd -> rdd.storageLevel().isValid()));
        start = job.time();
        merged = 0;
        returned = 0;
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd task) {
        if (inPass && task.taskInfo().successful()) {
            merged += task.taskMetrics().shuffleWriteMetrics().bytesWritten();
            returned +=
                    task.taskType().equals("ResultTask") ? task.taskMetrics().resultSize() : 0;
            System.out.println(MARK + "task " + task.taskInfo().duration());
        }
    }

    @Override
    public void onJobEnd(SparkListenerJobEnd job) {
        if (inPass) {
            System.out.println(MARK + "pass " + (job.time() - start) + " " + merged + " " + returned);
        }
    }

    @Override
    public void onBlockUpdated(SparkListenerBlockUpdated update) {
        BlockUpdatedInfo block = update.blockUpdatedInfo();
        if (block.blockId().isRDD() && block.storageLevel().isValid()) {
            System.out.println(MARK + "stored " + block.blockId().name() + "@"
                    + block.blockManagerId().executorId() + " " + (block.memSize() + block.diskSize()));
        }
    }
}
