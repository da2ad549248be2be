package org.knime.node.parameters.updates;

public interface EffectPredicateProvider {
    EffectPredicate init(PredicateInitializer initializer);

    interface PredicateInitializer {
        <E extends Enum<E>> EnumReference<E> getEnum(Class<? extends ParameterReference<E>> reference);

        StringReference getString(Class<? extends ParameterReference<String>> reference);

        interface StringReference {
            EffectPredicate isEqualTo(String value);
        }

        EffectPredicate getPredicate(Class<? extends EffectPredicateProvider> provider);

        interface EnumReference<E extends Enum<E>> {
            @SuppressWarnings("unchecked")
            EffectPredicate isOneOf(E... values);
        }
    }
}
