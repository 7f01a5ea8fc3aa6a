format: 1
label: "8.25.4.70"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-2,-1,0,0,0,0], [-2,1,3,0,-3,-1,-1,0], [-1,-1,2,2,3,-1,-1,-2], [-1,1,-1,4,-1,1,2,0], [-1,1,1,0,2,-1,1,4], [-1,2,1,-2,1,1,3,-2], [-1,3,-1,0,1,2,-3,0], [0,-2,2,0,0,4,0,1]]
primitive: true
components: ["8.25.4.70"]
transpose: "8.25.4.62"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [8,7,6,-5,4,-3,-2,-1], columns: [-6,-3,2,-8,7,1,-5,4]}]
transpose_witness: {rows: [4,7,-1,6,2,-3,-5,-8], columns: [-4,-3,6,1,7,-5,2,-8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
