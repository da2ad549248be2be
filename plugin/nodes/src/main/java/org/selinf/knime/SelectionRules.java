package org.selinf.knime;

import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.selinf.engine.options.Randomizer;
import org.selinf.engine.options.Selector;
import org.selinf.knime.FamilyChoice.Trait;
import org.selinf.knime.MethodParameters.Stop;
import org.selinf.knime.SelectionParameters.DefaultsChoice;
import org.selinf.knime.SelectionParameters.TextColumns;
import org.selinf.knime.TargetColumn.Kind;

/** When the dialog shows each of the {@link SelectionParameters}. They pass on to the engine only those shown. */
final class SelectionRules {
    private SelectionRules() {}

    static final class TargetRef implements ParameterReference<String> {}

    static final class TargetKindRef implements ParameterReference<Kind> {}

    static final class FamilyRef implements ParameterReference<FamilyChoice> {}

    static final class StatusRef implements ParameterReference<String> {}

    static final class ExposureRef implements ParameterReference<String> {}

    static final class OffsetRef implements ParameterReference<String> {}

    static final class WeightsRef implements ParameterReference<String> {}

    static final class ClusterRef implements ParameterReference<String> {}

    static final class ReferenceColumnRef implements ParameterReference<String> {}

    static final class DefaultsRef implements ParameterReference<DefaultsChoice> {}

    static final class FactorsRef implements ParameterReference<TextColumns> {}

    static final class RandomizerRef implements ParameterReference<Randomizer> {}

    static final class StopRef implements ParameterReference<Stop> {}

    static final class SelectorRef implements ParameterReference<Selector> {}

    static final class LambdaModeRef implements ParameterReference<Mode> {}

    static final class RidgeModeRef implements ParameterReference<Mode> {}

    static final class SigmaModeRef implements ParameterReference<Mode> {}

    static final class ScaleModeRef implements ParameterReference<Mode> {}

    static final class HasExposure implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getEnum(FamilyRef.class).isOneOf(FamilyChoice.with(Trait.EXPOSURE));
        }
    }

    static final class HasStatus implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getEnum(FamilyRef.class).isOneOf(FamilyChoice.with(Trait.STATUS));
        }
    }

    static final class AlwaysHasDefaultsTwo implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getEnum(FamilyRef.class).isOneOf(FamilyChoice.with(Trait.ONLY_DEFAULTS_TWO));
        }
    }

    static final class HasWholeColumns implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            EffectPredicate two = i.getPredicate(AlwaysHasDefaultsTwo.class)
                    .or(i.getEnum(DefaultsRef.class).isOneOf(DefaultsChoice.TWO));
            return i.getEnum(FactorsRef.class)
                    .isOneOf(TextColumns.WHOLE)
                    .or(i.getEnum(FactorsRef.class)
                            .isOneOf(TextColumns.AUTOMATIC)
                            .and(two));
        }
    }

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

    static final class HasSetSteps implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getPredicate(IsStepwise.class).and(i.getEnum(StopRef.class).isOneOf(Stop.NONE));
        }
    }

    static final class HasStopRule implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getPredicate(IsStepwise.class).and(i.getEnum(StopRef.class).isOneOf(Stop.AIC, Stop.BIC));
        }
    }

    static final class MayMatchNoise implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getPredicate(IsLasso.class)
                    .and(i.getEnum(RandomizerRef.class).isOneOf(Randomizer.GAUSSIAN));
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

    static final class MayHaveEvent implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getEnum(TargetKindRef.class).isOneOf(Kind.where(Kind::mayHaveEvent));
        }
    }

    static final class MayBeGaussian implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getEnum(TargetKindRef.class).isOneOf(Kind.where(Kind::mayHaveSigma));
        }
    }

    static final class IsSigmaManual implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getPredicate(MayBeGaussian.class)
                    .and(i.getEnum(SigmaModeRef.class).isOneOf(Mode.MANUAL));
        }
    }

    static final class MayUseStudent implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            EffectPredicate clustered =
                    i.getString(ClusterRef.class).isEqualTo(RoleColumns.NONE).negate();
            return clustered.or(i.getPredicate(MayBeGaussian.class)
                    .and(i.getEnum(SigmaModeRef.class).isOneOf(Mode.AUTOMATIC)));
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
