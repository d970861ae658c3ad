openapi: 3.0.1
info:
  title: Tiffin
  description: "Carries bank statements into Lunch Money. An amount is a decimal string,\
    \ and negative means money out. An error is an RFC 9457 problem document."
  license:
    name: MIT
  version: 1.2.0
security:
- key: []
paths:
  /api/v1/accounts:
    get:
      tags:
      - budget
      summary: Lists the accounts that take rows.
      description: Lists the accounts that take rows.
      operationId: listAccounts
      responses:
        "200":
          description: listAccounts 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AccountList"
  /api/v1/backup:
    get:
      tags:
      - setup
      summary: "Makes a backup, as a ZIP archive."
      description: "Makes a backup, as a ZIP archive."
      operationId: backup
      responses:
        "200":
          description: The backup.
          content:
            application/zip:
              schema:
                type: string
                format: binary
  /api/v1/budget/refresh:
    post:
      tags:
      - budget
      summary: "Has the next lists of accounts and categories fetched afresh, unless\
        \ they just were or quota is short."
      description: "Has the next lists of accounts and categories fetched afresh,\
        \ unless they just were or quota is short."
      operationId: refreshBudget
      responses:
        "204":
          description: refreshBudget 204 response
  /api/v1/bundles/{name}:
    get:
      tags:
      - imports
      summary: Shows a bundle's imports and their totals.
      description: Shows a bundle's imports and their totals. One with no imports
        is empty.
      operationId: getBundle
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: getBundle 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Bundle"
  /api/v1/bundles/{name}/commit:
    post:
      tags:
      - imports
      summary: Commits those of a bundle's imports that are ready.
      description: Commits those of a bundle's imports that are ready. Rows that they
        share arrive once.
      operationId: commitBundle
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: commitBundle 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ImportList"
  /api/v1/bundles/{name}/undo:
    post:
      tags:
      - imports
      summary: Undoes those of a bundle's imports that have been committed.
      description: Undoes those of a bundle's imports that have been committed.
      operationId: undoBundle
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: undoBundle 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ImportList"
  /api/v1/categories:
    get:
      tags:
      - budget
      summary: Lists the categories that a row can be given.
      description: Lists the categories that a row can be given.
      operationId: listCategories
      responses:
        "200":
          description: listCategories 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CategoryList"
  /api/v1/categories/transfer:
    post:
      tags:
      - budget
      summary: "Creates a category for transfers, unless the budget has one, and plans\
        \ the waiting previews again."
      description: "Creates a category for transfers, unless the budget has one, and\
        \ plans the waiting previews again."
      operationId: createTransferCategory
      responses:
        "200":
          description: createTransferCategory 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Category"
  /api/v1/connection:
    get:
      tags:
      - budget
      summary: "Shows whether there is a token, and which budget it opens."
      description: "Shows whether there is a token, and which budget it opens."
      operationId: getConnection
      responses:
        "200":
          description: getConnection 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Connection"
    put:
      tags:
      - budget
      summary: Checks an access token and stores it.
      description: Checks an access token and stores it. Imports that were waiting
        for one go on.
      operationId: connect
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewToken"
        required: true
      responses:
        "200":
          description: connect 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Connection"
  /api/v1/coverage:
    get:
      tags:
      - accounts
      summary: "Shows how far each account is covered, and whether it agrees with\
        \ the bank."
      description: "Shows how far each account is covered, and whether it agrees with\
        \ the bank. Those that are behind come first."
      operationId: getCoverage
      responses:
        "200":
          description: getCoverage 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Coverage"
  /api/v1/coverage/check:
    post:
      tags:
      - accounts
      summary: "Lists the budget afresh, audits every account, and then answers as\
        \ GET /coverage does."
      description: "Lists the budget afresh, audits every account, and then answers\
        \ as GET /coverage does."
      operationId: checkCoverage
      responses:
        "200":
          description: checkCoverage 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Coverage"
  /api/v1/coverage/{account}/balance:
    put:
      tags:
      - accounts
      summary: "Gives an account today's balance, for later statements to go on from."
      description: "Gives an account today's balance, for later statements to go on\
        \ from. Answers with the import that sets it."
      operationId: setBalance
      parameters:
      - name: account
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TodaysBalance"
        required: true
      responses:
        "200":
          description: setBalance 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Import"
  /api/v1/differences:
    post:
      tags:
      - accounts
      summary: Applies one fix to several differences.
      description: Applies one fix to several differences.
      operationId: fixDifferences
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/FixRequest"
        required: true
      responses:
        "200":
          description: fixDifferences 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ImportList"
  /api/v1/differences/{id}/{fix}:
    post:
      tags:
      - accounts
      summary: Applies one of a difference's fixes.
      description: "Applies one of a difference's fixes. Answers with the import that\
        \ carries it out, unless it needs none."
      operationId: fixDifference
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: fix
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: fixDifference 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ImportList"
  /api/v1/imports:
    get:
      tags:
      - imports
      summary: "Lists imports, the newest first."
      description: "Lists imports, the newest first."
      operationId: listImports
      parameters:
      - name: offset
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 0
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 100
      - name: bundle
        in: query
        description: "Lists all the imports of this bundle instead, in the order of\
          \ their upload."
        explode: false
        schema:
          type: string
          nullable: true
      responses:
        "200":
          description: listImports 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ImportList"
    post:
      tags:
      - imports
      summary: Uploads a statement.
      description: "Uploads a statement. The answer comes once the file is safe on\
        \ disk, and it is read afterwards. A ZIP becomes one import for each file\
        \ in it, in one bundle, and the answer is the first."
      operationId: upload
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/Upload"
        required: true
      responses:
        "202":
          description: upload 202 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Import"
  /api/v1/imports/{id}:
    get:
      tags:
      - imports
      summary: Shows an import.
      description: Shows an import.
      operationId: getImport
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: getImport 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Import"
    delete:
      tags:
      - imports
      summary: Deletes an import and its stored file.
      description: Deletes an import and its stored file. What it sent stays in the
        budget.
      operationId: deleteImport
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: deleteImport 204 response
    patch:
      tags:
      - imports
      summary: "Answers questions, or changes the account, layout or options."
      description: "Answers questions, or changes the account, layout or options.\
        \ The preview is planned again."
      operationId: changeImport
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ImportChange"
        required: true
      responses:
        "200":
          description: changeImport 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Import"
  /api/v1/imports/{id}/balance:
    put:
      tags:
      - imports
      summary: "Says whether the account takes the statement's closing balance, here\
        \ and in later imports that do not say."
      description: "Says whether the account takes the statement's closing balance,\
        \ here and in later imports that do not say."
      operationId: rememberBalance
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BalanceAnswer"
        required: true
      responses:
        "200":
          description: rememberBalance 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Import"
  /api/v1/imports/{id}/cancel:
    post:
      tags:
      - imports
      summary: Sends no more rows.
      description: Sends no more rows. Those that were sent stay until they are undone.
      operationId: cancel
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: cancel 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Import"
  /api/v1/imports/{id}/commit:
    post:
      tags:
      - imports
      summary: Sends the new rows.
      description: "Sends the new rows. On an import that is done, sends those included\
        \ or corrected since."
      operationId: commit
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: commit 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Import"
  /api/v1/imports/{id}/comparison:
    get:
      tags:
      - imports
      summary: "Sets each category's total and each account's balance in the file\
        \ beside the budget's, once the import is done."
      description: "Sets each category's total and each account's balance in the file\
        \ beside the budget's, once the import is done."
      operationId: getComparison
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: getComparison 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Comparison"
  /api/v1/imports/{id}/events:
    get:
      tags:
      - imports
      summary: "Streams \"progress\" (an Import) and \"quota\" (a Quota), at once\
        \ and then on change, until the import is deleted."
      description: "Streams \"progress\" (an Import) and \"quota\" (a Quota), at once\
        \ and then on change, until the import is deleted."
      operationId: streamEvents
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Server-sent events.
          content:
            text/event-stream:
              schema:
                type: string
  /api/v1/imports/{id}/file:
    get:
      tags:
      - imports
      summary: Gives the file as it was uploaded.
      description: Gives the file as it was uploaded.
      operationId: getFile
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: The file.
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
  /api/v1/imports/{id}/file/{line}:
    get:
      tags:
      - imports
      summary: "Finds a row or a skipped line in the file: its page in a PDF, or its\
        \ text in a CSV file."
      description: "Finds a row or a skipped line in the file: its page in a PDF,\
        \ or its text in a CSV file."
      operationId: getOriginalLine
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: line
        in: path
        required: true
        schema:
          type: integer
          format: int32
      responses:
        "200":
          description: getOriginalLine 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Original"
  /api/v1/imports/{id}/held:
    get:
      tags:
      - rows
      summary: "Lists the held rows, in groups that are alike enough for one answer."
      description: "Lists the held rows, in groups that are alike enough for one answer."
      operationId: listHeldGroups
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 20
      responses:
        "200":
          description: listHeldGroups 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HeldGroupList"
  /api/v1/imports/{id}/labels:
    get:
      tags:
      - imports
      summary: "Lists the file's own categories, and what each was mapped to."
      description: "Lists the file's own categories, and what each was mapped to."
      operationId: listFileLabels
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: listFileLabels 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FileLabels"
  /api/v1/imports/{id}/pause:
    post:
      tags:
      - imports
      summary: Sends no more rows until it is resumed.
      description: Sends no more rows until it is resumed. Requests in flight end
        as they will.
      operationId: pause
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: pause 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Import"
  /api/v1/imports/{id}/reconciliation:
    get:
      tags:
      - accounts
      summary: "Shows whether each of the import's accounts agrees with the bank,\
        \ or will once it is sent."
      description: "Shows whether each of the import's accounts agrees with the bank,\
        \ or will once it is sent."
      operationId: getReconciliation
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: getReconciliation 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Reconciliation"
  /api/v1/imports/{id}/recurring:
    get:
      tags:
      - imports
      summary: "Lists the bills that were due in the statement's span, and that neither\
        \ it nor the budget shows."
      description: "Lists the bills that were due in the statement's span, and that\
        \ neither it nor the budget shows."
      operationId: listMissingBills
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: listMissingBills 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MissingBills"
  /api/v1/imports/{id}/report:
    get:
      tags:
      - imports
      summary: "Gives what became of each line, as CSV."
      description: "Gives what became of each line, as CSV."
      operationId: getReport
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: The report.
          content:
            text/csv:
              schema:
                type: string
  /api/v1/imports/{id}/resume:
    post:
      tags:
      - imports
      summary: Goes on with a paused import.
      description: Goes on with a paused import.
      operationId: resume
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: resume 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Import"
  /api/v1/imports/{id}/rows:
    get:
      tags:
      - rows
      summary: Lists rows in file order.
      description: Lists rows in file order.
      operationId: listRows
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: offset
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 0
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 1000
      - name: status
        in: query
        description: "Only rows with one of these statuses, separated by commas."
        explode: false
        schema:
          type: string
          nullable: true
      - name: uncategorised
        in: query
        explode: false
        schema:
          type: boolean
          default: false
      - name: search
        in: query
        description: "Only rows whose payee, description, notes, category, date or\
          \ amount holds this text."
        explode: false
        schema:
          type: string
          nullable: true
      responses:
        "200":
          description: listRows 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RowPage"
    patch:
      tags:
      - rows
      summary: Decides all rows of one status at once.
      description: Decides all rows of one status at once.
      operationId: decideRows
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RowDecision"
        required: true
      responses:
        "200":
          description: decideRows 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Import"
  /api/v1/imports/{id}/rows/lines:
    get:
      tags:
      - rows
      summary: "Lists the lines of all rows that meet the same filters, to select\
        \ them by."
      description: "Lists the lines of all rows that meet the same filters, to select\
        \ them by."
      operationId: listLines
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: status
        in: query
        explode: false
        schema:
          type: string
          nullable: true
      - name: uncategorised
        in: query
        explode: false
        schema:
          type: boolean
          default: false
      - name: search
        in: query
        explode: false
        schema:
          type: string
          nullable: true
      responses:
        "200":
          description: listLines 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LineList"
  /api/v1/imports/{id}/rows/{line}:
    patch:
      tags:
      - rows
      summary: "Edits, splits, pairs, includes or leaves out a row."
      description: "Edits, splits, pairs, includes or leaves out a row."
      operationId: changeRow
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: line
        in: path
        required: true
        schema:
          type: integer
          format: int32
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RowChange"
        required: true
      responses:
        "200":
          description: changeRow 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Row"
  /api/v1/imports/{id}/rows/{line}/legs:
    get:
      tags:
      - rows
      summary: "Lists what a new row could be paired with as a transfer, the likeliest\
        \ first."
      description: "Lists what a new row could be paired with as a transfer, the likeliest\
        \ first."
      operationId: listLegs
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: line
        in: path
        required: true
        schema:
          type: integer
          format: int32
      responses:
        "200":
          description: listLegs 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LegList"
  /api/v1/imports/{id}/selection:
    patch:
      tags:
      - rows
      summary: Changes several rows at once.
      description: "Changes several rows at once. It passes over those that are sent,\
        \ or that the action is not meant for."
      operationId: changeSelection
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SelectionChange"
        required: true
      responses:
        "200":
          description: changeSelection 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SelectionResult"
  /api/v1/imports/{id}/skipped:
    get:
      tags:
      - imports
      summary: "Lists the lines that are no booked transactions, with the reasons."
      description: "Lists the lines that are no booked transactions, with the reasons."
      operationId: listSkippedLines
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: listSkippedLines 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SkippedLines"
  /api/v1/imports/{id}/summary:
    get:
      tags:
      - imports
      summary: Adds up the new and sent rows.
      description: Adds up the new and sent rows.
      operationId: getSummary
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: getSummary 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Summary"
  /api/v1/imports/{id}/undo:
    post:
      tags:
      - imports
      summary: Deletes the transactions that this import created.
      description: Deletes the transactions that this import created.
      operationId: undo
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: undo 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Import"
  /api/v1/labels:
    get:
      tags:
      - memory
      summary: Lists the labels whose category the user has chosen.
      description: Lists the labels whose category the user has chosen.
      operationId: listLabelMappings
      responses:
        "200":
          description: listLabelMappings 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LabelMappingList"
    put:
      tags:
      - memory
      summary: "Chooses a label's category, for this import and later ones."
      description: "Chooses a label's category, for this import and later ones."
      operationId: mapLabel
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LabelChoice"
        required: true
      responses:
        "200":
          description: mapLabel 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LabelMapping"
  /api/v1/labels/{id}:
    delete:
      tags:
      - memory
      summary: "Forgets a label's category, so that Tiffin guesses it again."
      description: "Forgets a label's category, so that Tiffin guesses it again."
      operationId: forgetLabelMapping
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: integer
          format: int64
      responses:
        "204":
          description: forgetLabelMapping 204 response
  /api/v1/layouts:
    get:
      tags:
      - memory
      summary: "Lists the remembered layouts, the last used first."
      description: "Lists the remembered layouts, the last used first."
      operationId: listLayouts
      responses:
        "200":
          description: listLayouts 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/KnownLayoutList"
  /api/v1/layouts/{id}:
    delete:
      tags:
      - memory
      summary: "Forgets a layout, so that its questions are asked again."
      description: "Forgets a layout, so that its questions are asked again."
      operationId: forgetLayout
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: integer
          format: int64
      responses:
        "204":
          description: forgetLayout 204 response
  /api/v1/needs:
    get:
      tags:
      - imports
      summary: "Lists what waits for the user: the things that a notification tells\
        \ of."
      description: "Lists what waits for the user: the things that a notification\
        \ tells of."
      operationId: listNeeds
      responses:
        "200":
          description: listNeeds 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NeedList"
  /api/v1/pairing-codes:
    post:
      tags:
      - Pairing
      summary: Makes a code that pairs one more browser.
      description: Makes a code that pairs one more browser.
      operationId: createPairingCode
      responses:
        "201":
          description: createPairingCode 201 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PairingCode"
  /api/v1/pairings:
    get:
      tags:
      - Pairing
      summary: Lists the paired browsers.
      description: Lists the paired browsers. One that another browser invited sees
        only itself.
      operationId: listPairings
      responses:
        "200":
          description: listPairings 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PairingList"
    post:
      tags:
      - Pairing
      summary: Trades a code for a key of this browser's own.
      description: Trades a code for a key of this browser's own. It needs no key.
      operationId: pair
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PairingRequest"
        required: true
      responses:
        "201":
          description: pair 201 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NewPairing"
      security:
      - {}
  /api/v1/pairings/{id}:
    delete:
      tags:
      - Pairing
      summary: Revokes a browser's key.
      description: Revokes a browser's key. Any browser may revoke its own.
      operationId: revokePairing
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: revokePairing 204 response
  /api/v1/passwords:
    get:
      tags:
      - memory
      summary: Counts the passwords that have opened a PDF.
      description: Counts the passwords that have opened a PDF. They are never shown.
      operationId: countPasswords
      responses:
        "200":
          description: countPasswords 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/KeptPasswords"
    delete:
      tags:
      - memory
      summary: "Forgets them all, so that a locked PDF asks again."
      description: "Forgets them all, so that a locked PDF asks again."
      operationId: forgetPasswords
      responses:
        "204":
          description: forgetPasswords 204 response
  /api/v1/quota:
    get:
      tags:
      - budget
      summary: Shows the quota as Lunch Money last announced it.
      description: Shows the quota as Lunch Money last announced it. This costs no
        request.
      operationId: getQuota
      responses:
        "200":
          description: getQuota 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Quota"
  /api/v1/rules:
    get:
      tags:
      - memory
      summary: "Lists the rules, the newest first."
      description: "Lists the rules, the newest first. Where two disagree, the newer\
        \ one wins."
      operationId: listRules
      responses:
        "200":
          description: listRules 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RuleList"
    post:
      tags:
      - memory
      summary: "Adds a rule, and plans the waiting previews again."
      description: "Adds a rule, and plans the waiting previews again."
      operationId: addRule
      parameters:
      - name: wait
        in: query
        description: "Whether the reply waits for those previews, for at most 20 seconds."
        explode: false
        schema:
          type: boolean
          default: true
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewRule"
        required: true
      responses:
        "201":
          description: addRule 201 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Rule"
  /api/v1/rules/{id}:
    put:
      tags:
      - memory
      summary: "Replaces a rule, which keeps its rank, and plans the waiting previews\
        \ again."
      description: "Replaces a rule, which keeps its rank, and plans the waiting previews\
        \ again."
      operationId: replaceRule
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: integer
          format: int64
      - name: wait
        in: query
        explode: false
        schema:
          type: boolean
          default: true
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewRule"
        required: true
      responses:
        "200":
          description: replaceRule 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Rule"
    delete:
      tags:
      - memory
      summary: "Deletes a rule, and plans the waiting previews again."
      description: "Deletes a rule, and plans the waiting previews again."
      operationId: deleteRule
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: integer
          format: int64
      - name: wait
        in: query
        explode: false
        schema:
          type: boolean
          default: true
      responses:
        "204":
          description: deleteRule 204 response
  /api/v1/rules/{id}/earlier:
    get:
      tags:
      - memory
      summary: "Counts the transactions that Tiffin sent, that you have not touched,\
        \ and that the rule gives another category."
      description: "Counts the transactions that Tiffin sent, that you have not touched,\
        \ and that the rule gives another category."
      operationId: countEarlierRows
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: integer
          format: int64
      responses:
        "200":
          description: countEarlierRows 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EarlierCount"
    post:
      tags:
      - memory
      summary: Gives them the rule's category.
      description: "Gives them the rule's category. The reply is the import that does\
        \ so, which can be undone."
      operationId: applyToEarlierRows
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: integer
          format: int64
      responses:
        "202":
          description: applyToEarlierRows 202 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Import"
  /api/v1/selftest:
    post:
      tags:
      - setup
      summary: "Tries each kind of request on a throw-away account in the budget,\
        \ and removes it."
      description: "Tries each kind of request on a throw-away account in the budget,\
        \ and removes it."
      operationId: runSelfTest
      responses:
        "200":
          description: runSelfTest 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SelfTestResult"
  /api/v1/setup:
    get:
      tags:
      - setup
      summary: Shows the settings that the page can change.
      description: Shows the settings that the page can change.
      operationId: getSetup
      responses:
        "200":
          description: getSetup 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Setup"
    patch:
      tags:
      - setup
      summary: Changes them.
      description: "Changes them. They hold at once, and after a restart."
      operationId: changeSetup
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SetupChange"
        required: true
      responses:
        "200":
          description: changeSetup 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Setup"
  /api/v1/setup/notify-test:
    post:
      tags:
      - setup
      summary: "Sends a notification now, and says why if it is not taken."
      description: "Sends a notification now, and says why if it is not taken."
      operationId: testNotifications
      responses:
        "204":
          description: testNotifications 204 response
  /api/v1/setup/quit:
    post:
      tags:
      - setup
      summary: Stops the service in good order.
      description: Stops the service in good order. Unfinished imports go on at its
        next start.
      operationId: quit
      responses:
        "204":
          description: quit 204 response
  /health:
    get:
      summary: Answers once the service takes uploads.
      description: Answers once the service takes uploads. It needs no key.
      operationId: health
      responses:
        "200":
          description: health 200 response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Health"
      security:
      - {}
components:
  schemas:
    Account:
      required:
      - currency
      - id
      - name
      - synced
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        currency:
          type: string
        synced:
          type: boolean
    AccountCoverage:
      required:
      - accepted
      - account
      - accountName
      - balance
      - behind
      - currency
      - differences
      - download
      - gaps
      - needsBalance
      - owed
      - periods
      - through
      - undecided
      - underWay
      type: object
      properties:
        account:
          type: string
        accountName:
          type: string
        currency:
          type: string
        through:
          type: string
          description: the last day that one of them covers
          format: date
        gaps:
          type: array
          items:
            $ref: "#/components/schemas/Gap"
        periods:
          type: array
          description: "the stretches that are covered, the oldest first"
          items:
            $ref: "#/components/schemas/Period"
        agrees:
          type: boolean
          description: "true only if it has no difference and no gap, and no row is\
            \ held or still to be sent; null while that cannot be known"
          nullable: true
        difference:
          type: string
          description: "the sum of the budget's transactions over the covered days\
            \ less the bank's rows, but for what is meant"
          nullable: true
        differences:
          type: array
          items:
            $ref: "#/components/schemas/Difference"
        accepted:
          type: array
          description: the differences that the user has said are meant
          items:
            $ref: "#/components/schemas/Difference"
        undecided:
          type: array
          description: the imports with rows that are held or unreadable
          items:
            $ref: "#/components/schemas/UndecidedRows"
        underWay:
          type: boolean
          description: "whether an import, an undo or a fix of it has yet to end"
        checkedAt:
          type: string
          description: when the budget was last listed for all of it
          format: date-time
          nullable: true
        behind:
          type: boolean
          description: "whether it has a gap, or a month has passed since its last\
            \ day"
        download:
          type: array
          description: the dates to ask the bank for
          items:
            $ref: "#/components/schemas/Period"
        balance:
          type: string
          description: as Tiffin last read or wrote it; money owed is negative
        needsBalance:
          type: boolean
          description: "whether nothing gives a balance to start from, so that the\
            \ user is asked for today's"
        owed:
          type: boolean
          description: whether it is a card or a loan
      description: "How far the imported statements cover one account, and whether\
        \ the budget agrees with them."
    AccountList:
      required:
      - accounts
      type: object
      properties:
        accounts:
          type: array
          items:
            $ref: "#/components/schemas/Account"
    AccountReconciliation:
      required:
      - account
      - accountName
      - agrees
      - difference
      - differences
      - elsewhere
      - from
      - heldRows
      - invalidRows
      - newRows
      - onlyInBudget
      - sentRows
      - to
      - verdict
      type: object
      properties:
        account:
          type: string
        accountName:
          type: string
        currency:
          type: string
          nullable: true
        from:
          type: string
          description: "and `to`: the statement's period"
          format: date
        to:
          type: string
          format: date
        gap:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Gap"
        continues:
          type: string
          description: the last day of the statement that this one follows with no
            gap
          format: date
          nullable: true
        difference:
          type: string
          description: "the budget's sum over the period, less the statement's"
        onlyInBudget:
          type: array
          description: the transactions of the period that the statement does not
            show
          items:
            $ref: "#/components/schemas/OnlyInBudget"
        agrees:
          type: boolean
          description: "whether the whole account agrees with the bank, or will once\
            \ this preview is sent"
        verdict:
          type: string
          description: "all this in two sentences, for a terminal"
        balance:
          type: string
          description: "what the account's balance will become, or became; null where\
            \ it stays as it is"
          nullable: true
        newRows:
          type: integer
          format: int32
        sentRows:
          type: integer
          format: int32
        heldRows:
          type: integer
          format: int32
        invalidRows:
          type: integer
          format: int32
        differences:
          type: integer
          description: how many lie in the period
          format: int32
        elsewhere:
          type: integer
          description: "how many other things keep the account from agreeing: differences,\
            \ gaps and undecided rows"
          format: int32
      description: "Where one of an import's accounts stands, once the import is sent."
    BalanceAnswer:
      required:
      - take
      type: object
      properties:
        take:
          type: boolean
    BalanceMode:
      type: string
      description: What an import does to a manual account's balance.
      enum:
      - keep
      - statement
      - adjust
      x-enum-descriptions:
      - Leaves it.
      - "Has it follow the bank: the newest balance that is known, plus the rows sent\
        \ that are dated after it."
      - Moves it by the rows that are sent.
    Bundle:
      required:
      - counts
      - imports
      - ready
      type: object
      properties:
        imports:
          type: array
          description: in the order of their upload
          items:
            $ref: "#/components/schemas/Import"
        ready:
          $ref: "#/components/schemas/Counts"
        counts:
          $ref: "#/components/schemas/Counts"
        progress:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Progress"
      description: "Files that are reviewed and committed together. A row that several\
        \ of them have is new in one alone, so the sums are exact."
    Category:
      required:
      - id
      - income
      - name
      type: object
      properties:
        id:
          type: integer
          format: int64
        name:
          type: string
        group:
          type: string
          nullable: true
        income:
          type: boolean
    CategoryGuess:
      required:
      - confidence
      - id
      - name
      - reason
      type: object
      properties:
        id:
          type: integer
          format: int64
        name:
          type: string
        confidence:
          type: number
          format: double
        reason:
          type: string
      description: "A category for a row, how sure that is (from 0 to 1), and why."
    CategoryList:
      required:
      - categories
      type: object
      properties:
        categories:
          type: array
          items:
            $ref: "#/components/schemas/Category"
    Column:
      required:
      - header
      - role
      - samples
      type: object
      properties:
        header:
          type: string
        role:
          type: string
        samples:
          type: array
          items:
            type: string
    Compared:
      required:
      - currency
      - inBudget
      - inFile
      - same
      type: object
      properties:
        name:
          type: string
          nullable: true
        currency:
          type: string
        inFile:
          type: string
        inBudget:
          type: string
        same:
          type: boolean
      description: "One category's total, or one account's balance. The rows that\
        \ have no category have no name."
    Comparison:
      required:
      - accounts
      - categories
      type: object
      properties:
        categories:
          type: array
          description: over the file's accounts and days
          items:
            $ref: "#/components/schemas/Compared"
        accounts:
          type: array
          description: "those for which the file, or the user, gave a balance"
          items:
            $ref: "#/components/schemas/Compared"
      description: "A file's totals and balances, beside the budget's. Negative is\
        \ money out, or owed."
    Connection:
      required:
      - sandbox
      - state
      - tokenFromEnvironment
      type: object
      properties:
        state:
          type: string
          enum:
          - no_token
          - connected
          - refused
          - unreachable
        budgetName:
          type: string
          nullable: true
        tokenFromEnvironment:
          type: boolean
        sandbox:
          type: boolean
          description: "True in the demo, whose budget is not the user's."
        message:
          type: string
          nullable: true
      description: Whether Tiffin can reach a budget. The token is never shown.
    Counts:
      required:
      - duplicate
      - excluded
      - failed
      - invalid
      - new
      - possibleDuplicate
      - replaced
      - sent
      - split
      - toReplace
      - toSplit
      - total
      - undone
      type: object
      properties:
        total:
          type: integer
          format: int32
        new:
          type: integer
          format: int32
        duplicate:
          type: integer
          format: int32
        possibleDuplicate:
          type: integer
          format: int32
        invalid:
          type: integer
          format: int32
        excluded:
          type: integer
          format: int32
        sent:
          type: integer
          format: int32
        failed:
          type: integer
          format: int32
        undone:
          type: integer
          format: int32
        toReplace:
          type: integer
          description: those of the duplicates that the next commit lets give their
            amount to their look-alike
          format: int32
        replaced:
          type: integer
          description: those that have done so
          format: int32
        toSplit:
          type: integer
          description: those of the new and the sent that are still to be split
          format: int32
        split:
          type: integer
          description: those that have been
          format: int32
      description: How many rows an import has of each status.
    Coverage:
      required:
      - accounts
      type: object
      properties:
        accounts:
          type: array
          items:
            $ref: "#/components/schemas/AccountCoverage"
    Difference:
      required:
      - amount
      - date
      - fixes
      - id
      - kind
      - payee
      type: object
      properties:
        id:
          type: string
        kind:
          $ref: "#/components/schemas/Difference.DifferenceKind"
        date:
          type: string
          format: date
        payee:
          type: string
          description: "for a statement, the name of its file"
        amount:
          type: string
          description: "the budget's for an extra transaction, what is unexplained\
            \ for a statement, and else the bank's"
        transactionId:
          type: integer
          format: int64
          nullable: true
        fixes:
          type: array
          items:
            $ref: "#/components/schemas/Fix"
        bank:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Side"
        budget:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Side"
        line:
          type: integer
          description: "of that file, where it is one that could not be read"
          format: int32
          nullable: true
      description: One way in which the budget is not as the bank has it.
    Difference.DifferenceKind:
      type: string
      description: The names are stored.
      enum:
      - missing
      - extra
      - changed
      - balance
      - unproved
    EarlierCount:
      required:
      - count
      type: object
      properties:
        count:
          type: integer
          format: int32
    FileLabel:
      required:
      - confirmed
      - label
      - rows
      type: object
      properties:
        label:
          type: string
          description: "as the file writes it, with its group"
        rows:
          type: integer
          format: int32
        category:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/NamedCategory"
        confirmed:
          type: boolean
        name:
          type: string
          nullable: true
        group:
          type: string
          nullable: true
        exported:
          type: boolean
          description: "whether it is the user's own choice in another budgeting app,\
            \ and not a bank's guess"
          nullable: true
        creates:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/NewCategory"
      description: "One of the file's own categories, and the budget's that it stands\
        \ for."
    FileLabels:
      required:
      - labels
      type: object
      properties:
        labels:
          type: array
          items:
            $ref: "#/components/schemas/FileLabel"
    Fix:
      type: string
      description: What the user can do about a difference.
      enum:
      - send
      - delete
      - correct
      - accept
      - reopen
      x-enum-descriptions:
      - Sends the bank's row.
      - Deletes the budget's transaction.
      - "Gives the transaction, or the account, the bank's amount."
      - Says that it is meant.
      - Takes that back.
    FixRequest:
      required:
      - fix
      - ids
      type: object
      properties:
        ids:
          type: array
          items:
            type: string
        fix:
          $ref: "#/components/schemas/Fix"
      description: One fix for several differences.
    Gap:
      required:
      - from
      - to
      type: object
      properties:
        from:
          type: string
          description: the last covered day before it
          format: date
        to:
          type: string
          description: the first covered day after it
          format: date
        amount:
          type: string
          description: the sum that is missing; null without balances
          nullable: true
      description: A stretch that no statement covers.
    Health:
      required:
      - status
      type: object
      properties:
        status:
          type: string
    HeldGroup:
      required:
      - lines
      - rows
      type: object
      properties:
        lines:
          type: array
          description: all of them
          items:
            type: integer
            format: int32
        rows:
          type: array
          description: the first few
          items:
            $ref: "#/components/schemas/Row"
      description: "Held rows of one merchant whose look-alikes have one payee, or\
        \ all those whose look-alikes differ only in their day."
    HeldGroupList:
      required:
      - groups
      type: object
      properties:
        groups:
          type: array
          items:
            $ref: "#/components/schemas/HeldGroup"
    Import:
      required:
      - accounts
      - balances
      - counts
      - createdAt
      - fileName
      - id
      - notices
      - options
      - outdated
      - overlaps
      - questions
      - status
      - warnings
      type: object
      properties:
        id:
          type: string
        fileName:
          type: string
        createdAt:
          type: string
          format: date-time
        status:
          $ref: "#/components/schemas/ImportStatus"
        message:
          type: string
          description: "why it is in this status, or what it is waiting for"
          nullable: true
        budgetName:
          type: string
          nullable: true
        questions:
          type: array
          items:
            $ref: "#/components/schemas/Question"
        counts:
          $ref: "#/components/schemas/Counts"
        accounts:
          type: array
          description: where its rows go
          items:
            $ref: "#/components/schemas/Route"
        options:
          $ref: "#/components/schemas/Options"
        layout:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Layout"
        notices:
          type: array
          items:
            type: string
        warnings:
          type: array
          description: those of the notices that put the rows or their account in
            doubt
          items:
            type: string
        closingBalance:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/StatementBalance"
        progress:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Progress"
        outdated:
          type: boolean
          description: whether another import has overtaken this preview; an empty
            PATCH plans it again
        bundle:
          type: string
          description: the name of the files that it was uploaded with
          nullable: true
        format:
          type: string
          description: "of its file, such as csv or ofx; null until that is read;\
            \ fix for one that settles a difference"
          nullable: true
        overlaps:
          type: array
          description: the names of the other ready files of its bundle with some
            of the same days and account. A row that two of them share is new in the
            first alone.
          items:
            type: string
        balances:
          type: array
          description: "those that it changed, as they became at its end or at that\
            \ of its undo"
          items:
            $ref: "#/components/schemas/ImportBalance"
      description: An import as the outside sees it.
    ImportBalance:
      required:
      - account
      - accountName
      - amount
      - currency
      type: object
      properties:
        account:
          type: string
        accountName:
          type: string
        currency:
          type: string
        amount:
          type: string
      description: What an import made of an account's balance. Money owed is negative.
    ImportChange:
      type: object
      properties:
        account:
          type: string
          description: "A name, manual:ID, plaid:ID, or create:NAME: for the accounts\
            \ that are asked about, or else for all."
          nullable: true
        accounts:
          type: object
          additionalProperties:
            type: string
          description: "The same for each account that the file names; \"create\"\
            \ makes one of that name, and \"skip\" leaves it out."
          nullable: true
        newAccounts:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/NewAccount"
          description: "The type and today's balance of those that are created, by\
            \ the file's names for them."
          nullable: true
        commit:
          type: boolean
          description: Whether the import commits by itself once it is ready.
          nullable: true
        balance:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/BalanceMode"
        applyRules:
          type: boolean
          description: Whether Lunch Money runs its own rules on the rows. It is remembered
            for the account.
          nullable: true
        createAccounts:
          type: boolean
          description: Creates those of the file's accounts that resemble none in
            the budget.
          nullable: true
        createCategories:
          type: boolean
          description: Creates those of the file's labels that match no category.
          nullable: true
        encoding:
          type: string
          nullable: true
        delimiter:
          type: string
          nullable: true
        headerLine:
          type: string
          nullable: true
        columns:
          type: string
          description: "A role for each column, separated by commas."
          nullable: true
        dateOrder:
          type: string
          nullable: true
        decimalMark:
          type: string
          nullable: true
        sign:
          type: string
          nullable: true
        year:
          type: string
          nullable: true
        unproved:
          type: string
          nullable: true
        asRows:
          type: string
          description: "The skipped lines that are transactions, such as 4,17."
          nullable: true
        password:
          type: string
          description: "A locked PDF's. It is kept for later files if it opens one,\
            \ and is never shown."
          nullable: true
        from:
          type: string
          description: "Rows before this day, such as 2026-03-01, are left out. Empty\
            \ takes all."
          nullable: true
      description: What to change in an import; whatever is left out stays. An empty
        answer lets Tiffin decide that part again.
    ImportList:
      required:
      - imports
      type: object
      properties:
        imports:
          type: array
          items:
            $ref: "#/components/schemas/Import"
    ImportStatus:
      type: string
      enum:
      - reading
      - needs_input
      - ready
      - queued
      - sending
      - done
      - paused
      - failed
      - cancelled
      - undoing
      - undone
    KeptPasswords:
      required:
      - count
      type: object
      properties:
        count:
          type: integer
          format: int32
    KnownLayout:
      required:
      - header
      - id
      - summary
      - usedAt
      type: object
      properties:
        id:
          type: integer
          format: int64
        summary:
          type: string
        header:
          type: array
          items:
            type: string
        accountName:
          type: string
          description: Null for a file whose rows went to several accounts.
          nullable: true
        usedAt:
          type: string
          format: date-time
      description: A layout that was confirmed by a commit.
    KnownLayoutList:
      required:
      - layouts
      type: object
      properties:
        layouts:
          type: array
          items:
            $ref: "#/components/schemas/KnownLayout"
    LabelChoice:
      required:
      - label
      type: object
      properties:
        label:
          type: string
        categoryId:
          type: integer
          description: Null to ignore the label.
          format: int64
          nullable: true
        create:
          type: boolean
          description: Creates a category of the label's name instead.
          nullable: true
        income:
          type: boolean
          description: Whether a category that is created is one of income.
          nullable: true
        transfer:
          type: boolean
          description: "Whether it is kept out of the totals. Left out, the label's\
            \ name decides."
          nullable: true
        importId:
          type: string
          description: "An uncommitted import to plan again, with the rest of its\
            \ bundle."
          format: uuid
          nullable: true
      description: What one of a file's own categories stands for.
    LabelMapping:
      required:
      - id
      - label
      type: object
      properties:
        id:
          type: integer
          format: int64
        label:
          type: string
        categoryId:
          type: integer
          format: int64
          nullable: true
        categoryName:
          type: string
          nullable: true
    LabelMappingList:
      required:
      - labels
      type: object
      properties:
        labels:
          type: array
          items:
            $ref: "#/components/schemas/LabelMapping"
    Layout:
      required:
      - answers
      - chosen
      - columns
      - provedByBalance
      - remembered
      - summary
      type: object
      properties:
        summary:
          type: string
        provedByBalance:
          type: boolean
        remembered:
          type: boolean
        answers:
          type: object
          additionalProperties:
            type: string
        columns:
          type: array
          items:
            $ref: "#/components/schemas/Column"
        chosen:
          type: array
          items:
            type: string
      description: How the file was read. Each of the answers can be changed; those
        under chosen are the user's.
    LegList:
      required:
      - legs
      type: object
      properties:
        legs:
          type: array
          items:
            $ref: "#/components/schemas/OfferedLeg"
    LineList:
      required:
      - lines
      type: object
      properties:
        lines:
          type: array
          items:
            type: integer
            format: int32
    Lookalike:
      required:
      - amount
      - date
      - payee
      type: object
      properties:
        id:
          type: integer
          description: null while it is a row of another file of the bundle
          format: int64
          nullable: true
        date:
          type: string
          format: date
        amount:
          type: string
        payee:
          type: string
      description: "The budget's transaction that a row is, or may be. Parts are shown\
        \ as one, with their sum."
    MissingBill:
      required:
      - amount
      - date
      - id
      - payee
      type: object
      properties:
        id:
          type: integer
          format: int64
        payee:
          type: string
        date:
          type: string
          format: date
        amount:
          type: string
      description: "A bill that was due in the statement's span, and that neither\
        \ it nor the budget shows."
    MissingBills:
      required:
      - missing
      type: object
      properties:
        missing:
          type: array
          items:
            $ref: "#/components/schemas/MissingBill"
    NamedCategory:
      required:
      - id
      - name
      type: object
      properties:
        id:
          type: integer
          format: int64
        name:
          type: string
    Need:
      required:
      - id
      - place
      - sentence
      type: object
      properties:
        id:
          type: string
          description: the same for as long as it is the same need
        sentence:
          type: string
          description: "names files, accounts and sums, but no payee"
        place:
          type: string
          description: where on the page it is settled
      description: Something that waits for the user.
    NeedList:
      required:
      - needs
      type: object
      properties:
        needs:
          type: array
          items:
            $ref: "#/components/schemas/Need"
    NewAccount:
      type: object
      properties:
        type:
          type: string
          description: "cash, credit, loan, investment or other asset"
          nullable: true
        balance:
          type: string
          description: today's; money owed is negative
          nullable: true
      description: "What an account is to be, if it is created."
    NewCategory:
      required:
      - income
      - name
      - transfer
      type: object
      properties:
        name:
          type: string
        group:
          type: string
          nullable: true
        income:
          type: boolean
        transfer:
          type: boolean
      description: A category that the budget does not have yet.
    NewPairing:
      required:
      - id
      - key
      - name
      - owner
      type: object
      properties:
        id:
          type: string
          description: The pairing's id.
        key:
          type: string
          description: The browser's key. It is never shown again.
        name:
          type: string
          description: What the list of paired browsers calls it.
        owner:
          type: boolean
          description: Whether it may make codes and revoke other browsers.
      description: A browser that was just paired.
    NewRule:
      type: object
      properties:
        payeeContains:
          type: string
          nullable: true
        payeeEquals:
          type: string
          nullable: true
        minAmount:
          type: string
          description: "and `maxAmount` are signed: purchases of 10 to 50 are from\
            \ -50 to -10"
          nullable: true
        maxAmount:
          type: string
          nullable: true
        account:
          type: string
          description: '`manual:ID` or `plaid:ID`'
          nullable: true
        categoryId:
          type: integer
          format: int64
          nullable: true
        payee:
          type: string
          nullable: true
        tags:
          type: array
          nullable: true
          items:
            type: string
        exclude:
          type: boolean
          nullable: true
      description: "A rule to add, or to take another's place. It needs at least one\
        \ condition and one effect."
    NewToken:
      required:
      - token
      type: object
      properties:
        token:
          type: string
    OfferedLeg:
      required:
      - accountName
      - amount
      - currency
      - date
      - id
      - payee
      type: object
      properties:
        id:
          type: string
        accountName:
          type: string
        date:
          type: string
          format: date
        payee:
          type: string
        amount:
          type: string
        currency:
          type: string
      description: A row or a transaction that could be a row's other leg.
    OnlyInBudget:
      required:
      - amount
      - currency
      - date
      - id
      - payee
      type: object
      properties:
        id:
          type: integer
          format: int64
        date:
          type: string
          format: date
        payee:
          type: string
        amount:
          type: string
        currency:
          type: string
      description: A transaction of the budget that a statement of its period does
        not show.
    Options:
      required:
      - applyRules
      - balance
      - commit
      type: object
      properties:
        commit:
          type: boolean
        balance:
          $ref: "#/components/schemas/BalanceMode"
        applyRules:
          type: boolean
        from:
          type: string
          format: date
          nullable: true
    Original:
      type: object
      properties:
        page:
          type: integer
          description: "Of a PDF, from 1."
          format: int32
          nullable: true
        text:
          type: string
          description: The line of a CSV file.
          nullable: true
      description: Where a row comes from. Both are null for other formats.
    PairedBrowser:
      required:
      - createdAt
      - current
      - id
      - name
      type: object
      properties:
        id:
          type: string
          description: The pairing's id.
        name:
          type: string
          description: What it called itself.
        createdAt:
          type: string
          description: When it was paired.
          format: date-time
        lastUsedAt:
          type: string
          description: "When its key was last used, to a quarter of an hour."
          format: date-time
          nullable: true
        current:
          type: boolean
          description: Whether it is the one that asks.
      description: A browser that has a key.
    PairingCode:
      required:
      - code
      - expiresAt
      type: object
      properties:
        code:
          type: string
        expiresAt:
          type: string
          format: date-time
      description: A short code that one browser can trade for a key.
    PairingList:
      required:
      - pairings
      type: object
      properties:
        pairings:
          type: array
          items:
            $ref: "#/components/schemas/PairedBrowser"
      description: "The paired browsers, oldest first."
    PairingRequest:
      type: object
      properties:
        code:
          type: string
          description: "The code that the service showed. Letter case, dashes and\
            \ spaces do not matter."
          nullable: true
        name:
          type: string
          description: What the list of paired browsers calls this one.
          nullable: true
      description: A browser's request for a key.
    Part:
      required:
      - amount
      type: object
      properties:
        amount:
          type: string
        category:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/CategoryGuess"
        notes:
          type: string
          nullable: true
      description: One of the transactions that a row is split into.
    Period:
      required:
      - from
      - to
      type: object
      properties:
        from:
          type: string
          format: date
        to:
          type: string
          format: date
      description: "From one day to another, both included."
    Progress:
      required:
      - done
      - total
      type: object
      properties:
        done:
          type: integer
          format: int32
        total:
          type: integer
          format: int32
        secondsLeft:
          type: integer
          description: waits for quota included; null where that cannot be known
          format: int64
          nullable: true
        waitingFor:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/WaitingFor"
        retryAt:
          type: string
          format: date-time
          nullable: true
      description: "How many rows and splits are through, and how long the rest will\
        \ take."
    Question:
      required:
      - id
      - options
      - readings
      - text
      type: object
      properties:
        id:
          type: string
        text:
          type: string
        options:
          type: array
          items:
            type: string
        readings:
          type: array
          items:
            $ref: "#/components/schemas/Reading"
      description: A doubt that the user must settle before the import is ready. The
        best guess comes first.
    Quota:
      required:
      - queued
      type: object
      properties:
        limit:
          type: integer
          format: int32
          nullable: true
        remaining:
          type: integer
          format: int32
          nullable: true
        resetsAt:
          type: string
          format: date-time
          nullable: true
        queued:
          type: integer
          description: the rows that are waiting to be sent
          format: int32
        waitingFor:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/WaitingFor"
        retryAt:
          type: string
          format: date-time
          nullable: true
      description: The quota as Lunch Money last announced it; null until it has.
    Reading:
      required:
      - examples
      - label
      - option
      type: object
      properties:
        option:
          type: string
        label:
          type: string
        examples:
          type: array
          items:
            type: string
      description: "One option in words, with a few of the user's own rows read that\
        \ way."
    Reconciliation:
      required:
      - accounts
      type: object
      properties:
        accounts:
          type: array
          items:
            $ref: "#/components/schemas/AccountReconciliation"
    Recurring:
      required:
      - id
      - payee
      type: object
      properties:
        id:
          type: integer
          format: int64
        payee:
          type: string
      description: The recurring item that a row is an occurrence of.
    Route:
      required:
      - name
      - rows
      type: object
      properties:
        name:
          type: string
          description: what the file calls the account; empty where it names none
        rows:
          type: integer
          format: int32
        account:
          type: string
          description: "null until the user has said, and where it is skipped"
          nullable: true
        accountName:
          type: string
          nullable: true
        suggestion:
          type: string
          description: the likeliest account while that is open
          nullable: true
        reason:
          type: string
          description: "why it goes there, or why that is in doubt; null where the\
            \ user said so"
          nullable: true
        skipped:
          type: boolean
          description: whether the user has left this account out
          nullable: true
        from:
          type: string
          description: the first day that the file covers for it
          format: date
          nullable: true
        to:
          type: string
          format: date
          nullable: true
        type:
          type: string
          description: "what an account that is created for it would be: cash, credit,\
            \ loan, investment or other asset"
          nullable: true
        balance:
          type: string
          description: "what another app's export leaves it with, where that has starting\
            \ balances"
          nullable: true
      description: Where the rows of one of the file's accounts go.
    Row:
      required:
      - leftOutByRule
      - line
      - originalPayee
      - parts
      - payee
      - replaceable
      - replaces
      - status
      - suggestions
      - tags
      type: object
      properties:
        line:
          type: integer
          format: int32
        date:
          type: string
          format: date
          nullable: true
        amount:
          type: string
          nullable: true
        currency:
          type: string
          nullable: true
        payee:
          type: string
        originalPayee:
          type: string
        notes:
          type: string
          nullable: true
        label:
          type: string
          description: the file's own category
          nullable: true
        tags:
          type: array
          items:
            type: string
        account:
          type: string
          nullable: true
        status:
          $ref: "#/components/schemas/RowStatus"
        message:
          type: string
          nullable: true
        category:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/CategoryGuess"
        suggestions:
          type: array
          items:
            $ref: "#/components/schemas/CategoryGuess"
        recurring:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Recurring"
        lookalike:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Lookalike"
        transfer:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Transfer"
        fundedBy:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Transfer"
        transactionId:
          type: integer
          description: "Lunch Money's id for it, once it is sent"
          format: int64
          nullable: true
        replaceable:
          type: boolean
          description: whether it can give its look-alike its amount
        replaces:
          type: boolean
          description: "whether it is to do so, or has"
        leftOutByRule:
          type: boolean
        parts:
          type: array
          items:
            $ref: "#/components/schemas/Part"
      description: A row as the outside sees it. Negative is money out. A line that
        could not be read has no date and no amount.
    RowAction:
      type: string
      description: "What to do with several rows at once. Each action passes over\
        \ the rows that it is not meant for, so that including a whole selection cannot\
        \ send what the budget already has."
      enum:
      - categorise
      - include
      - leave_out
      - same
      - different
      - replace
      x-enum-descriptions:
      - "Gives them a category, or none."
      - "Includes those that were left out or refused, unless they have a look-alike."
      - "Leaves out those that are new, unreadable or refused."
      - Says that held rows are their look-alikes.
      - "Says that held rows are not their look-alikes, and includes them."
      - Has held rows give their amounts to their look-alikes.
    RowChange:
      type: object
      properties:
        include:
          type: boolean
          description: "true sends a held, duplicate, excluded or failed row; false\
            \ leaves the row out"
          nullable: true
        account:
          type: string
          description: "for a line that could not be read in a file of several accounts:\
            \ one of the import's accounts"
          nullable: true
        date:
          type: string
          format: date
          nullable: true
        amount:
          type: string
          nullable: true
        payee:
          type: string
          nullable: true
        notes:
          type: string
          description: empty to remove them
          nullable: true
        categoryId:
          type: integer
          format: int64
          nullable: true
        clearCategory:
          type: boolean
          nullable: true
        applyToLike:
          type: boolean
          description: "gives the category to all like rows, here and in later imports"
          nullable: true
        replace:
          type: boolean
          description: true has the commit give a held row's look-alike the row's
            amount
          nullable: true
        transfer:
          type: boolean
          description: false breaks the pair that the row is a leg of
          nullable: true
        otherLeg:
          type: string
          description: "the id of one of the row's possible legs, to pair the two\
            \ as a transfer"
          nullable: true
        parts:
          type: array
          description: "two or more that add up to the row, to split it; none to join\
            \ them"
          nullable: true
          items:
            $ref: "#/components/schemas/RowChange.PartChange"
      description: What to change in a row; whatever is left out stays.
    RowChange.PartChange:
      required:
      - amount
      type: object
      properties:
        amount:
          type: string
        categoryId:
          type: integer
          format: int64
          nullable: true
        notes:
          type: string
          nullable: true
      description: One part of a split. Money out is negative.
    RowDecision:
      required:
      - include
      - status
      type: object
      properties:
        status:
          $ref: "#/components/schemas/RowStatus"
        include:
          type: boolean
      description: "Includes, or leaves out, every row that has this status."
    RowPage:
      required:
      - rows
      - total
      type: object
      properties:
        rows:
          type: array
          items:
            $ref: "#/components/schemas/Row"
        total:
          type: integer
          format: int32
      description: "Some rows in file order, and how many meet the filter in all."
    RowStatus:
      type: string
      enum:
      - new
      - duplicate
      - possible_duplicate
      - invalid
      - excluded
      - sent
      - failed
      - undone
    Rule:
      required:
      - exclude
      - id
      - tags
      type: object
      properties:
        id:
          type: integer
          format: int64
        payeeContains:
          type: string
          nullable: true
        payeeEquals:
          type: string
          nullable: true
        minAmount:
          type: string
          nullable: true
        maxAmount:
          type: string
          nullable: true
        account:
          type: string
          nullable: true
        categoryId:
          type: integer
          format: int64
          nullable: true
        categoryName:
          type: string
          nullable: true
        payee:
          type: string
          nullable: true
        tags:
          type: array
          items:
            type: string
        exclude:
          type: boolean
    RuleList:
      required:
      - rules
      type: object
      properties:
        rules:
          type: array
          items:
            $ref: "#/components/schemas/Rule"
    SelectionChange:
      required:
      - action
      - lines
      type: object
      properties:
        lines:
          type: array
          items:
            type: integer
            format: int32
        action:
          $ref: "#/components/schemas/RowAction"
        categoryId:
          type: integer
          description: "For categorise. Without it, the rows lose their category."
          format: int64
          nullable: true
      description: What to do with some rows.
    SelectionResult:
      required:
      - changed
      type: object
      properties:
        changed:
          type: integer
          format: int32
      description: How many of the rows were changed.
    SelfTestResult:
      required:
      - passed
      - report
      type: object
      properties:
        passed:
          type: boolean
          description: "Whether it did everything that Tiffin relies on, and all that\
            \ was made is gone again."
        report:
          type: string
          description: "Plain text, with nothing of the budget's own in it."
      description: What Lunch Money did.
    Setup:
      required:
      - inboxFromEnvironment
      - notifyFromEnvironment
      type: object
      properties:
        notifyHost:
          type: string
          description: "Of the address that notifications go to. The rest of it may\
            \ be a secret, and is never shown."
          nullable: true
        notifyFromEnvironment:
          type: boolean
        inbox:
          type: string
          nullable: true
        inboxFromEnvironment:
          type: boolean
        startsAtLogin:
          type: boolean
          description: Null unless Tiffin is installed as an app.
          nullable: true
      description: How this service is set up. A setting that a variable gives cannot
        be changed here.
    SetupChange:
      type: object
      properties:
        notifyUrl:
          type: string
          nullable: true
        inbox:
          type: string
          nullable: true
        startsAtLogin:
          type: boolean
          nullable: true
      description: What to change; whatever is left out stays. An empty text turns
        that setting off.
    Side:
      required:
      - amount
      - date
      - payee
      type: object
      properties:
        date:
          type: string
          format: date
        payee:
          type: string
        amount:
          type: string
      description: "What the bank has, or the budget."
    SkippedLine:
      required:
      - line
      - reason
      type: object
      properties:
        line:
          type: integer
          format: int32
        reason:
          type: string
        text:
          type: string
          nullable: true
      description: A line that is no booked transaction.
    SkippedLines:
      required:
      - skipped
      type: object
      properties:
        skipped:
          type: array
          items:
            $ref: "#/components/schemas/SkippedLine"
    Spending:
      required:
      - amount
      type: object
      properties:
        category:
          type: string
          nullable: true
        currency:
          type: string
          nullable: true
        amount:
          type: string
    StatementBalance:
      required:
      - amount
      - date
      - newerThanAccount
      type: object
      properties:
        amount:
          type: string
        date:
          type: string
          format: date
        newerThanAccount:
          type: boolean
      description: The file's closing balance. Only one that is no older than the
        account's own can replace it.
    Summary:
      required:
      - largest
      - spending
      - totals
      - transfers
      - transfersWithoutCategory
      - uncategorised
      type: object
      properties:
        from:
          type: string
          format: date
          nullable: true
        to:
          type: string
          format: date
          nullable: true
        uncategorised:
          type: integer
          format: int32
        transfers:
          type: integer
          description: "how many rows are transfers, which the totals and the spending\
            \ leave out"
          format: int32
        transfersWithoutCategory:
          type: integer
          description: how many of those lack a category that keeps them out of Lunch
            Money's totals
          format: int32
        totals:
          type: array
          items:
            $ref: "#/components/schemas/Total"
        spending:
          type: array
          description: "money out by category, the most first"
          items:
            $ref: "#/components/schemas/Spending"
        largest:
          type: array
          description: "the guesses and uncategorised payees with the most money,\
            \ while it is a preview"
          items:
            $ref: "#/components/schemas/Unsettled"
      description: "The new and sent rows of an import, added up. Currencies are never\
        \ added to each other."
    TodaysBalance:
      required:
      - amount
      type: object
      properties:
        amount:
          type: string
      description: Money owed is negative.
    Total:
      required:
      - moneyIn
      - moneyOut
      type: object
      properties:
        currency:
          type: string
          nullable: true
        moneyIn:
          type: string
        moneyOut:
          type: string
    Transfer:
      required:
      - account
      - accountName
      - date
      - payee
      - reason
      type: object
      properties:
        account:
          type: string
        accountName:
          type: string
        date:
          type: string
          format: date
        payee:
          type: string
        reason:
          type: string
      description: "The other leg of the transfer that a row is part of, and why the\
        \ two were paired."
    UndecidedRows:
      required:
      - importId
      - rows
      type: object
      properties:
        importId:
          type: string
        rows:
          type: integer
          format: int32
      description: How many rows wait for the user on one import's page.
    Unsettled:
      required:
      - amount
      - line
      - payee
      - rows
      type: object
      properties:
        line:
          type: integer
          description: of the first; changing its category with applyToLike settles
            them all
          format: int32
        payee:
          type: string
        rows:
          type: integer
          format: int32
        amount:
          type: string
        currency:
          type: string
          nullable: true
        categoryId:
          type: integer
          format: int64
          nullable: true
        category:
          type: string
          nullable: true
      description: "A payee's new rows that have one guessed category, or none."
    Upload:
      required:
      - file
      type: object
      properties:
        file:
          type: string
          format: binary
        account:
          type: string
          nullable: true
        commit:
          type: boolean
          nullable: true
        balance:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/BalanceMode"
        applyRules:
          type: boolean
          nullable: true
        createAccounts:
          type: boolean
          nullable: true
        createCategories:
          type: boolean
          nullable: true
        encoding:
          type: string
          nullable: true
        delimiter:
          type: string
          nullable: true
        headerLine:
          type: string
          nullable: true
        columns:
          type: string
          nullable: true
        dateOrder:
          type: string
          nullable: true
        decimalMark:
          type: string
          nullable: true
        sign:
          type: string
          nullable: true
        year:
          type: string
          nullable: true
        unproved:
          type: string
          nullable: true
        asRows:
          type: string
          nullable: true
        password:
          type: string
          nullable: true
        from:
          type: string
          nullable: true
        bundle:
          type: string
          nullable: true
      description: Describes the form in the OpenAPI file.
    WaitingFor:
      type: string
      enum:
      - quota
      - lunch_money
      - settling
      - earlier_import
      x-enum-descriptions:
      - ""
      - It is failing or out of reach.
      - "A request got no answer, and may still land."
      - Imports into one account run in order.
  securitySchemes:
    key:
      type: http
      description: "The owner's key, or a paired browser's."
      scheme: bearer
