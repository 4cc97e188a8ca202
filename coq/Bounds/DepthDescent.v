(** In both families d falls along a descent of the leading exponent, since every chi is at least 2. *)
From Fusecert Require Export Descent Invariant.
Local Open Scope nat_scope.

Lemma degree_of_sum s n b a : s <o a -> b <o omega_to a ->
  s <=o degree (Term s n Zero +o b) /\ degree (Term s n Zero +o b) <o a.
Proof.
  intros S B. split; [apply (degree_at_most _ _ (at_most_sum_l (Term s n Zero) b))|].
  apply (less_omega_to s n Zero) in S. generalize (sum_below_power _ _ _ S B).
  destruct (_ +o b); [intros _; apply less_omega_to in S; pose proof (zero_least s); simpl; ord | apply less_omega_to].
Qed.

(** A source that looks back has the exponent [a]_n for some n >= 2. *)
Lemma source_looking_back F a k : looks_back F k -> normal a -> a <> Zero ->
  exists n, (2 <= n)%positive /\ source F a k = Term (canonical a n) (if is_successor a then k + 1 else 1) Zero.
Proof.
  intros Back N A. destruct (ordinal_cases a N) as [->|[(e & Ne & ->)|L]]; [easy | |].
  - exists 2%positive. now rewrite source_successor, canonical_successor, is_successor_successor.
  - exists (chi F a + k - 1)%positive. rewrite source_limit, (proj2 L) by easy.
    pose proof (chi_at_least_2 F a N L). split; [lia | easy].
Qed.

Lemma source_monotone F a j k : looks_back F k -> normal a -> a <> Zero -> (j <= k)%positive ->
  source F a j <=o source F a k /\ ((j < k)%positive -> source F a j <o source F a k).
Proof.
  intros Back N A J. enough (Strict : (j < k)%positive -> source F a j <o source F a k).
  { split; [|easy]. apply Pos.le_lteq in J as [J| ->]; auto using less_at_most with ord. }
  intros L. assert (looks_back F j) by (destruct Back; [now left | lia]).
  destruct (ordinal_cases a N) as [->|[(e & Ne & ->)|Lim]]; [easy | |].
  - rewrite !source_successor by easy. apply less_coefficient. lia.
  - rewrite !source_limit by easy. apply less_exponent, canonical_rising; (easy || lia).
Qed.

(** g tops the monomials that start it, and the powers whose exponents its own reaches. *)
Definition tops_monomials (F : family) (g : ordinal) : Prop := forall c j, Term c j Zero <o g ->
  c = degree g \/ j = 1%positive /\ reaches 2 (degree g) c -> d F (Term c j Zero) < d F g.

Lemma tops_weakly F g c j : tops_monomials F g -> Term c j Zero <=o g ->
  c = degree g \/ j = 1%positive /\ reaches 2 (degree g) c -> d F (Term c j Zero) <= d F g.
Proof. intros Tops [L| <-] H; [now apply Nat.lt_le_incl, Tops | easy]. Qed.

Lemma tops_looking_back F a k b : looks_back F k -> normal (Term a k b) -> a <> Zero ->
  tops_monomials F (source F a k +o b) -> tops_monomials F (Term a k b).
Proof.
  intros Back N A IH c j L Which. rewrite (d_term F a k b) by easy. cbn [degree] in Which.
  destruct (source_precedes F a k b N A) as [Nx _]. destruct N as (Na & Nb & Lb).
  destruct (source_looking_back F a k Back Na A) as (n & Two & E).
  assert (canonical a n <=o degree (source F a k +o b) /\ degree (source F a k +o b) <o a) as [Low High]
    by (rewrite E; auto using degree_of_sum, canonical_less).
  assert (Start := at_most_sum_l (source F a k) b). set (x := source F a k +o b) in *.
  apply less_term in L as [L|[-> L]].
  - destruct Which as [|[-> R]]; [ord|]. apply (reaches_first _ _ _ n) in R; try easy.
    assert (R' : reaches 2 (degree x) c) by (apply reaches_trans with (2 := R), reaches_between; auto with ord).
    apply Nat.lt_succ_r, tops_weakly; auto. apply at_most_trans with (2 := Start). rewrite E.
    apply omega_to_at_most, (reaches_at_most _ _ _ R).
  - rewrite d_monomial by easy. apply -> Nat.succ_lt_mono.
    assert (Back' : looks_back F j) by (destruct Back; [now left | right; lia]).
    destruct (source_monotone F a j k Back Na A ltac:(lia)) as [Weak Strict].
    assert (Less : source F a j <o x).
    { destruct L as [L%Strict|[-> L%less_nonzero]]; [ord | now apply less_sum_l]. }
    destruct (source_looking_back F a j Back' Na A) as (m & _ & E'). rewrite E' in *. apply IH; [easy|].
    assert (Le := degree_at_most _ _ (less_at_most _ _ Less)). cbn [degree] in Le.
    destruct (is_successor a) eqn:S; [left | right; auto using reaches_between with ord].
    rewrite <- (successor_predecessor a m Na S) in High. apply below_successor in High; [ord | auto with ord].
Qed.

Theorem d_tops_monomials F g : normal g -> tops_monomials F g.
Proof.
  intros N. induction N as [[|a k b] N IH] using ordinal_induction; [easy|]. destruct (is_zero_spec a) as [->|A].
  { rewrite (finite_tail k b N). intros c j [L%not_less_zero|[-> [L|[_ L]]]]%less_term _; try easy.
    fold (finite j) (finite k). rewrite !d_finite. lia. }
  destruct (source_precedes F a k b N A) as [Nx Lx]. specialize (IH _ Nx Lx).
  destruct (source_cases F a k (proj1 N) A) as [(i & -> & -> & E)|[(e & Back & _)|(Back & _)]];
    try now apply tops_looking_back.
  intros c j L Which. rewrite (d_term _ a _ b) by easy. destruct N as (Na & _ & Lb).
  rewrite E, sum_monomial in * by easy.
  apply less_term in L as [L|[-> [L|[-> L]]]].
  - apply Nat.lt_lt_succ_r, IH; [now apply less_exponent | easy].
  - apply Nat.lt_succ_r, tops_weakly; [easy | apply monomial_at_most; lia | now left].
  - rewrite d_monomial, E by easy. apply -> Nat.succ_lt_mono. apply IH; [now apply less_tail | now left].
Qed.

Corollary d_reaches_strictly F g c : normal g -> reaches 2 (degree g) c -> omega_to c <o g -> d F (omega_to c) < d F g.
Proof. intros N R L. apply d_tops_monomials; auto. Qed.

Corollary d_reaches F g c : normal g -> g <> Zero -> reaches 2 (degree g) c -> d F (omega_to c) <= d F g.
Proof.
  intros N G R. apply tops_weakly; auto using d_tops_monomials. destruct g; [easy|].
  apply omega_to_at_most, (reaches_at_most _ _ _ R).
Qed.

Corollary d_power_reaches F a b : normal a -> reaches 2 a b -> b <o a -> d F (omega_to b) < d F (omega_to a).
Proof. intros N R L. now apply d_reaches_strictly, less_exponent. Qed.

Corollary d_more_copies F a j k : normal a -> (j <= k)%positive -> d F (Term a j Zero) <= d F (Term a k Zero).
Proof. intros N J. apply tops_weakly; auto using d_tops_monomials, monomial_at_most with ord. Qed.

Corollary d_tower_least F n g : normal g -> tau n <=o g -> d F (tau n) <= d F g.
Proof.
  intros N L. assert (G : g <> Zero) by (intros ->; now destruct n, L). apply degree_at_most in L.
  destruct n; apply d_reaches; auto using reaches_zero, reaches_tau with ord.
Qed.
