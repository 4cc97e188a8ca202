(** The checker. It reads the lines in order, applies the rule that each names, and keeps the facts.
    Then it compares each claim with the fact of its line. *)
From Coq Require Import String FMapPositive List.
From Fusecert Require Import Order.
From Fusecert Require Export Rule.

(** Lines count from 0, as in a certificate. *)
Record line := Line { line_rule : string; line_ordinals : list ordinal; line_numbers : list number; line_premises : list N }.
Record claim := Claim { claim_line : N; claim_fact : fact }.

Inductive verdict := Accepted | WrongLine (index : N) (rule : string) | WrongClaim (line : N).

Definition store := PositiveMap.t fact.
Definition recall (known : store) (index : N) : option fact := PositiveMap.find (N.succ_pos index) known.

Fixpoint recall_all (known : store) (indices : list N) : option (list fact) :=
  match indices with
  | [] => Some []
  | i :: rest => match recall known i, recall_all known rest with Some p, Some ps => Some (p :: ps) | _, _ => None end
  end.

Definition normal_field (u : field) : bool := match u with OrdinalField a => normalb a | _ => true end.

Section WithRules.
  Variable rules : list rule.

  (** No premise may be left over. *)
  Definition check_line (known : store) (l : line) : option fact :=
    match find (fun r => String.eqb (rule_name r) (line_rule l)) rules, recall_all known (line_premises l) with
    | Some r, Some premises =>
      if forallb normalb (line_ordinals l) then
        match apply_rule r (line_ordinals l) (line_numbers l) premises with
        | Some (p, []) => if forallb normal_field (fields p) then Some p else None
        | _ => None
        end
      else None
    | _, _ => None
    end.

  Definition unproved (known : store) (c : claim) : bool :=
    match recall known (claim_line c) with Some p => negb (answers p (claim_fact c)) | None => true end.

  Fixpoint check_from (index : N) (known : store) (lines : list line) (claims : list claim) : verdict :=
    match lines with
    | [] => match find (unproved known) claims with Some c => WrongClaim (claim_line c) | None => Accepted end
    | l :: rest =>
      match check_line known l with
      | Some p => check_from (N.succ index) (PositiveMap.add (N.succ_pos index) p known) rest claims
      | None => WrongLine index (line_rule l)
      end
    end.

  Definition check_with : list line -> list claim -> verdict := check_from 0 (PositiveMap.empty fact).

  Definition truthful (known : store) : Prop := forall key p, PositiveMap.find key known = Some p -> established p.

  Lemma recall_all_established known indices :
    truthful known -> forall ps, recall_all known indices = Some ps -> Forall established ps.
  Proof using.
    intros Known. induction indices as [|i rest IH]; cbn [recall_all]; [now intros ? [= <-]|].
    destruct (recall known i) eqn:E, (recall_all known rest); try easy. intros ? [= <-]. constructor; eauto.
  Qed.

  Lemma normal_fields l : forallb normal_field l = true -> all_normal l.
  Proof using.
    induction l as [|u l IH]; [easy|]. intros [First Rest%IH]%andb_prop. destruct u; try exact Rest.
    split; [now apply normalb_true | exact Rest].
  Qed.

  Lemma check_line_established known l p : truthful known -> check_line known l = Some p -> established p.
  Proof using.
    intros Known. unfold check_line. destruct (find _ _) as [r|]; [|easy].
    destruct (recall_all _ _) as [premises|] eqn:Recalled; [|easy]. destruct (forallb normalb _) eqn:Normal; [|easy].
    destruct (apply_rule _ _ _ _) as [[q [|]]|] eqn:Applied; try easy.
    destruct (forallb normal_field _) eqn:Fields; [|easy]. intros [= <-]. split; [|now apply normal_fields].
    apply rule_sound in Applied; [easy | | now apply (recall_all_established known (line_premises l))].
    apply Forall_forall. intros a Ha. apply normalb_true. revert a Ha. now apply forallb_forall.
  Qed.

  Lemma check_from_sound lines claims : forall index known, truthful known ->
    check_from index known lines claims = Accepted -> forall c, In c claims -> holds (claim_fact c).
  Proof using.
    induction lines as [|l rest IH]; intros index known Known; cbn [check_from].
    - destruct (find _ _) eqn:Found; [easy|]. intros _ c Proved%(find_none _ _ Found). unfold unproved in Proved.
      destruct (recall _ _) as [p|] eqn:E; [|easy]. apply negb_false_iff in Proved.
      apply (answers_established p _ Proved), (Known _ _ E).
    - destruct (check_line known l) as [p|] eqn:Checked; [|easy]. apply IH. intros key q.
      rewrite PositiveMapAdditionalFacts.gsspec. destruct (PositiveMap.E.eq_dec _ _); [|apply Known].
      intros [= <-]. now apply (check_line_established known l).
  Qed.

  Theorem check_with_sound lines claims :
    check_with lines claims = Accepted -> forall c, In c claims -> holds (claim_fact c).
  Proof using. apply check_from_sound. intros key p. now rewrite PositiveMap.gempty. Qed.
End WithRules.
