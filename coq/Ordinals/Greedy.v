(** The greedy descent takes at each step the least parameter that does not pass its target.
    It is the only shortest descent, and no descent has smaller parameters. *)
From Fusecert Require Export Descent.
Local Open Scope positive_scope.

(** [greedy all target a b ps]: steps lead from a to b, and at each a smaller parameter would pass the target.
    The list holds the parameters of the limit steps, and with [all] those of the successor steps too. *)
Inductive greedy (all : bool) (target : ordinal) : ordinal -> ordinal -> list positive -> Prop :=
| greedy_done a : greedy all target a a nil
| greedy_successor a b ps : is_successor a = true -> greedy all target (canonical a 1) b ps ->
    greedy all target a b (if all then 1 :: ps else ps)
| greedy_limit a b p ps : is_limit a -> (forall q, q < p -> canonical a q <o target) ->
    greedy all target (canonical a p) b ps -> greedy all target a b (p :: ps).

Lemma greedy_trans all t a b c ps qs : greedy all t a b ps -> greedy all t b c qs -> greedy all t a c (ps ++ qs).
Proof.
  intros G Rest. induction G as [|a b ps S _ IH|a b p ps L Least _ IH]; [easy | | apply greedy_limit; auto].
  apply IH, (greedy_successor _ _ _ _ _ S) in Rest. now destruct all.
Qed.

Lemma greedy_sum all t t' p a b ps : normal p -> fits p a -> (forall x, x <o t -> p +o x <o t') ->
  greedy all t a b ps -> greedy all t' (p +o a) (p +o b) ps.
Proof.
  intros N F T G. induction G as [|a b ps S _ IH|a b n ps L Least _ IH]; [constructor | |].
  - assert (A := is_successor_nonzero a S). apply greedy_successor; [now rewrite is_successor_sum|].
    rewrite canonical_sum by easy. apply IH, (fits_at_most _ _ _ F), canonical_at_most.
  - assert (A := proj1 L). apply greedy_limit; [now apply is_limit_sum | intros q Q |]; rewrite canonical_sum by easy; auto.
    apply IH, (fits_at_most _ _ _ F), canonical_at_most.
Qed.

(** Every step in an exponent is a limit step of the power. *)
Lemma greedy_power all t t' a b ps : normal a -> (forall x, normal x -> x <o t -> omega_to x <o t') ->
  greedy true t a b ps -> greedy all t' (omega_to a) (omega_to b) ps.
Proof.
  intros N T G. induction G as [|a b ps S _ IH|a b n ps L Least _ IH]; [constructor | |].
  - assert (A := is_successor_nonzero a S).
    apply greedy_limit; [now apply is_limit_monomial | lia | rewrite canonical_power_one; auto with ord].
  - apply greedy_limit; [apply is_limit_monomial, L | intros q Q |]; rewrite canonical_power_limit by easy; auto with ord.
Qed.

Lemma descent_at_most a b ps n : descent a b ps n -> b <=o a.
Proof. induction 1 as [|a|a b p]; [|pose proof (canonical_at_most a 1)|pose proof (canonical_at_most a p)]; ord. Qed.

(** By the Bachmann property, a descent from between [a]_p and a passes through [a]_p. *)
Lemma descent_through a p c b ps n : normal a -> b <=o canonical a p ->
  descent c b ps n -> normal c -> canonical a p <=o c -> c <o a ->
  exists qs m, descent (canonical a p) b qs m /\ (m <= n)%nat /\ incl qs ps.
Proof.
  intros Na B D. induction D as [c|c b ps n S D IH|c b q ps n L D IH]; intros Nc [Low| ->] High; try ord;
    try (do 2 eexists; split; [|split; [apply le_n | apply incl_refl]]; now constructor).
  - pose proof (canonical_at_most c 1).
    destruct IH as (qs & m & ? & ? & ?); auto using bachmann with ord; [ord|]. exists qs, m. auto.
  - pose proof (canonical_at_most c q).
    destruct IH as (qs & m & ? & ? & ?); auto using bachmann with ord; [ord|]. exists qs, m. auto with datatypes.
Qed.

Theorem greedy_best t a b ps : greedy false t a b ps -> t = b -> normal a ->
  exists n, descent a b ps n /\ forall ps' n', descent a b ps' n' ->
    ((n < n')%nat \/ n' = n /\ ps' = ps) /\ forall p, In p ps -> exists q, In q ps' /\ p <= q.
Proof.
  induction 1 as [a|a b ps E _ IH|a b p ps L Least _ IH]; intros -> N.
  - exists O. split; [constructor|]. intros ps' n' D. split; [|easy]. inversion D; auto with arith.
  - destruct IH as (n & D & Best); auto with ord. exists (S n). split; [now constructor|].
    pose proof (descent_at_most _ _ _ _ D). pose proof (canonical_less a 1 (is_successor_nonzero a E)).
    inversion 1 as [|? ? ? ? _ D'|? ? ? ? ? []]; subst; [ord | | congruence].
    apply Best in D' as [Length Size]. split; [|easy]. intuition (auto with arith).
  - destruct IH as (n & D & Best); auto with ord. exists (S n). split; [now constructor|].
    assert (B := descent_at_most _ _ _ _ D). pose proof (canonical_less a p (proj1 L)).
    inversion 1 as [|? ? ? ? E|? ? q qs m _ D']; subst; [ord | destruct L; congruence |].
    destruct (Pos.lt_total q p) as [Q|[->|Q]].
    + apply Least in Q. apply descent_at_most in D'. ord.
    + apply Best in D' as [Length Size]. split; [intuition (subst; auto with arith)|].
      intros r [<-|(s & ? & ?)%Size]; [exists p | exists s]; simpl; intuition lia.
    + assert (Rise := canonical_rising a p q N L Q).
      assert (exists rs j, descent (canonical a p) b rs j /\ (j < m)%nat /\ incl rs qs)
        as (rs & j & [Length Size]%Best & J & I).
      { pose proof (canonical_less a q (proj1 L)). assert (Nc := normal_canonical a q N).
        destruct D' as [c|c b qs m _ D'|c b r qs m _ D'];
          [ord | pose proof (canonical_at_most c 1) | pose proof (canonical_at_most c r)].
        all: apply (descent_through a p) in D' as (rs & j & ? & ? & ?); auto using bachmann with ord; [|ord].
        all: exists rs, j; auto with arith datatypes. }
      split; [lia|]. intros r [<-|(s & ? & ?)%Size]; [exists q; split; [now left | lia] | exists s; auto with datatypes].
Qed.
