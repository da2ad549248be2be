package org.selinf.engine.internal.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** An integrand whose Gaussian part holds the terms of some cube sites, with those sites and a solution. */
record Pool(Integrand integrand, List<Member> members, Solution solution) {
    /** A site with the term that stands in for it. */
    record Member(Site site, GaussianTerm term) {}

    Pool solved(Solver solver, double x) {
        return new Pool(integrand, members, solver.solve(integrand, solution, x));
    }

    /** Makes some members live sites, each starting from its term. */
    Pool promote(BitSet promoted) {
        Quadratic base = integrand.base().copy();
        List<Site> sites = new ArrayList<>(integrand.sites());
        List<GaussianTerm> terms = new ArrayList<>(Arrays.asList(solution.terms()));
        List<Member> rest = new ArrayList<>(members.size());
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            if (promoted.get(i)) {
                base.add(member.site(), member.term(), -1);
                sites.add(member.site());
                terms.add(member.term());
            } else {
                rest.add(member);
            }
        }
        return new Pool(integrand.with(base, sites), rest, solution.withTerms(terms.toArray(GaussianTerm[]::new)));
    }
}
