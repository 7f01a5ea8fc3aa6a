format: 1
label: "8.16.3.227"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0], [-1,-1,1,2,2,-2,-1,0], [-1,0,3,-1,1,2,0,0], [-1,1,-1,1,1,1,1,-3], [-1,1,-1,2,0,2,-1,2], [-1,1,1,1,-1,-1,3,1], [-1,2,-1,-2,2,-1,0,1], [-1,2,1,0,-2,-1,-2,-1]]
primitive: true
components: ["8.16.3.227"]
transpose: "8.16.3.214"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,-7,-1,6,8,-4,2,-5], columns: [-3,-6,1,-5,4,2,8,-7]}]
transpose_witness: {rows: [7,8,4,3,-1,-6,-5,2], columns: [-6,8,2,5,-4,-7,1,3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
