package org.selinf.knime;

import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.selinf.engine.options.Selector;
import org.selinf.knime.SelectionParameters.FamilyChoice;
import org.selinf.knime.SelectionParameters.Mode;
import org.selinf.knime.TargetColumn.Kind;

/** When the dialog shows each of the {@link SelectionParameters}. {@link SelectionSetup} uses only those shown. */
final class SelectionRules {
    private SelectionRules() {}

    static final class TargetRef implements ParameterReference<String> {}

    static final class TargetKindRef implements ParameterReference<Kind> {}

    static final class FamilyRef implements ParameterReference<FamilyChoice> {}

    static final class SelectorRef implements ParameterReference<Selector> {}

    static final class LambdaModeRef implements ParameterReference<Mode> {}

    static final class RidgeModeRef implements ParameterReference<Mode> {}

    static final class SigmaModeRef implements ParameterReference<Mode> {}

    static final class ScaleModeRef implements ParameterReference<Mode> {}

    static final class IsLasso implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getEnum(SelectorRef.class).isOneOf(Selector.LASSO);
        }
    }

    static final class IsStepwise implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getEnum(SelectorRef.class).isOneOf(Selector.STEPWISE);
        }
    }

    static final class IsScreening implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getEnum(SelectorRef.class).isOneOf(Selector.SCREENING);
        }
    }

    static final class IsLambdaAutomatic implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getPredicate(IsLasso.class)
                    .and(i.getEnum(LambdaModeRef.class).isOneOf(Mode.AUTOMATIC));
        }
    }

    static final class IsLambdaManual implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getPredicate(IsLasso.class)
                    .and(i.getEnum(LambdaModeRef.class).isOneOf(Mode.MANUAL));
        }
    }

    static final class IsRidgeManual implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getPredicate(IsLasso.class)
                    .and(i.getEnum(RidgeModeRef.class).isOneOf(Mode.MANUAL));
        }
    }

    static final class IsScaleManual implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getEnum(ScaleModeRef.class).isOneOf(Mode.MANUAL);
        }
    }

    static final class MayBeLogistic implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getEnum(TargetKindRef.class).isOneOf(Kind.CLASSES, Kind.UNKNOWN);
        }
    }

    static final class MayBeGaussian implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getEnum(TargetKindRef.class).isOneOf(Kind.NUMBER, Kind.UNKNOWN);
        }
    }

    static final class IsSigmaManual implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getPredicate(MayBeGaussian.class)
                    .and(i.getEnum(SigmaModeRef.class).isOneOf(Mode.MANUAL));
        }
    }

    /** Keeps the target's kind, which follows from the table, out of the workflow. */
    static final class Unsaved implements NodeParametersPersistor<Kind> {
        @Override
        public Kind load(NodeSettingsRO settings) {
            return Kind.UNKNOWN;
        }

        @Override
        public void save(Kind kind, NodeSettingsWO settings) {}

        @Override
        public String[][] getConfigPaths() {
            return new String[0][];
        }
    }
}
