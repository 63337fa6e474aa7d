# Members made by auto(), shifts and aliasing stay members.
from typing import Literal
from lib import Access, Phase, grant

draft: Literal[Phase.DRAFT] = Phase.DRAFT
alias: Phase = Phase.PUBLISHED
found: Phase | None = Phase.named("a")
access: Access = grant("READ") | Access.WRITE
Phase.named("a").name  # E
Phase.GONE  # E
